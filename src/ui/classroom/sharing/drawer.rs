//! The Share drawer.

use garbell_wire::route::Route;
use garbell_wire::template::escape;
use leptos::prelude::*;

use super::link::{KEPT, short_route};
use super::{Site, close, code, figure, trace, while_wanted};
use crate::classroom::{Classroom, Tool};
use crate::embedded::EMBED;
use crate::pages::lesson::Player;
use crate::router::Router;
use crate::text;
use crate::widgets::{CopyButton, Drawer};

pub fn view(site: Site) -> AnyView {
    let classroom = expect_context::<Classroom>();
    let is_open = while_wanted(classroom, Tool::Share);
    let title = Signal::derive(move || is_open.get().then(text::tool_share));
    let close = Callback::new(move |()| close(classroom, Tool::Share));
    let body = move || {
        let player = is_open.get().then(|| classroom.player.get())?;
        Some(untrack(|| body(site, classroom, player)))
    };
    view! { <Drawer title close>{body}</Drawer> }.into_any()
}

fn body(site: Site, classroom: Classroom, player: Option<Player>) -> AnyView {
    let router = expect_context::<Router>();
    let route = short_route(router, classroom);
    let link = Memo::new(move |_| site.link(&route.get()));
    let tool = move |tool: Tool, label: fn() -> String| {
        view! { <button class="outlined" data-action=tool.name() on:click=move |_| classroom.open(tool)>{label}</button> }
    };
    let is_kept = router.current().params.get(KEPT).is_some();
    view! {
        <div class="share">
            <section>
                <h3>{text::share_link} {move || view! { <CopyButton content=link.get() /> }}</h3>
                <p class="quoted" tabindex="0" data-link=link>{link}</p>
                {is_kept.then(|| view! { <p class="hint">{text::share_on_device}</p> })}
                {site.view()}
                <div class="to-the-room">
                    {move || code::view(&link.get())}
                    <div>
                        {tool(Tool::Qr, text::qr_enlarge)}
                        {tool(Tool::AddStop, text::share_add_stop)}
                        {tool(Tool::Present, text::tool_present)}
                    </div>
                </div>
            </section>
            {figure::view(route)}
            {player.map(|player| view! { {trace::view(player, link)} {embedding(site, route)} })}
        </div>
    }
    .into_any()
}

fn embedding(site: Site, route: Memo<Route>) -> AnyView {
    let snippet = Memo::new(move |_| {
        let Route { page, params } = route.get();
        format!(
            r#"<iframe src="{}" title="{}" width="100%" height="600" style="border:0" loading="lazy" allow="fullscreen; clipboard-write"></iframe>"#,
            escape(&site.link(&Route::new(&page, params.with(EMBED, "1")))),
            escape(&document().title()),
        )
    });
    view! {
        <section>
            <h3>{text::share_embed} {move || view! { <CopyButton content=snippet.get() /> }}</h3>
            <p class="hint">{text::share_embed_hint}</p>
            <p class="quoted" tabindex="0" data-snippet=snippet>{snippet}</p>
        </section>
    }
    .into_any()
}

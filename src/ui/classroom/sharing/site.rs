//! The address that links begin with, which from a USB stick or localhost must be given.

use std::fmt::Display;

use leptos::html::Input;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use web_sys::Url;

use crate::storage;
use crate::text;

const KEY: &str = "garbell.site";
/// A QR code must have room for it and for a view.
const MAX_BYTES: u32 = 1000;
const VERSION: u32 = 1;

/// The stored format. The address is empty once it has been forgotten.
#[derive(Serialize, Deserialize)]
struct Stored {
    version: u32,
    address: String,
}

/// What is stored, or `None` if there is something that this release must not overwrite.
fn load() -> Option<String> {
    let Some(text) = storage::device()?.get_item(KEY).ok()? else {
        return Some(String::new());
    };
    let stored: Stored = storage::from_json(&text)?;
    (stored.version == VERSION).then_some(stored.address)
}

fn store(address: String) -> Option<()> {
    load()?;
    let stored = storage::to_json(&Stored { version: VERSION, address })?;
    storage::device()?.set_item(KEY, &stored).ok()
}

fn is_web(url: &Url) -> bool {
    ["http:", "https:"].contains(&url.protocol().as_str())
}

fn is_public(url: &Url) -> bool {
    let host = url.hostname();
    let is_loopback = match host.parse::<std::net::Ipv4Addr>() {
        Ok(address) => address.is_loopback() || address.is_unspecified(),
        Err(_) => host == "[::1]" || host.rsplit('.').next() == Some("localhost"),
    };
    is_web(url) && !is_loopback
}

/// Without a view, a password, or the file name that a server supplies.
fn base(url: &Url) -> String {
    let path = url.pathname();
    let path = match path.strip_suffix("/index.html") {
        Some(folder) if is_web(url) => format!("{folder}/"),
        _ => path,
    };
    format!("{}//{}{path}", url.protocol(), url.host())
}

type Complaint = fn() -> String;

fn read(typed: &str) -> Result<String, Complaint> {
    let typed = typed.trim();
    let whole = if typed.contains("://") { typed.to_owned() } else { format!("https://{typed}") };
    match Url::new(&whole).ok().filter(|_| !typed.contains(' ')) {
        _ if typed.is_empty() => Ok(String::new()),
        _ if typed.len() > MAX_BYTES as usize => Err(|| text::file_too_large(MAX_BYTES)),
        Some(url) if is_public(&url) => Ok(base(&url)),
        Some(url) if is_web(&url) || url.protocol() == "file:" => Err(text::site_not_public),
        _ => Err(text::site_not_an_address),
    }
}

fn here() -> Option<Url> {
    Url::new(&window().location().href().ok()?).ok()
}

#[derive(Clone, Copy)]
pub struct Site {
    is_local: bool,
    /// Empty if none has been given, or none is needed.
    given: RwSignal<String>,
}

impl Site {
    pub fn new() -> Self {
        let is_local = !here().is_some_and(|url| is_public(&url));
        let given = load().filter(|_| is_local).and_then(|address| read(&address).ok());
        Self { is_local, given: RwSignal::new(given.unwrap_or_default()) }
    }

    pub fn link(self, route: &dyn Display) -> String {
        let given = Some(self.given.get()).filter(|given| !given.is_empty());
        format!("{}{route}", given.or_else(|| here().map(|url| base(&url))).unwrap_or_default())
    }

    /// Says that phones cannot open this address, and takes one that they can.
    pub fn view(self) -> Option<AnyView> {
        let (is_editing, complaint) = (RwSignal::new(false), RwSignal::new(None::<Complaint>));
        let (field, opener) = (NodeRef::<Input>::new(), NodeRef::<leptos::html::Button>::new());
        Effect::new(move |_| is_editing.get().then(|| field.get().map(|field| field.focus())));
        let submit = move |event: web_sys::SubmitEvent| {
            event.prevent_default();
            match read(&field.get_untracked().map(|field| field.value()).unwrap_or_default()) {
                Ok(address) => {
                    self.given.set(address.clone());
                    complaint
                        .set(store(address).is_none().then_some(text::site_unkept as Complaint));
                    is_editing.set(false);
                    opener.get_untracked().map(|button| button.focus());
                }
                Err(words) => complaint.set(Some(words)),
            }
        };
        let say = move |without: Complaint, with: Complaint| {
            move || if self.given.read().is_empty() { without() } else { with() }
        };
        let view = move || {
            view! {
                <div class="site">
                    <p>
                        {say(text::site_local, text::site_in_use)} " "
                        <button class="link" data-action="site" node_ref=opener aria-expanded=move || is_editing.get().to_string() on:click=move |_| is_editing.update(|is_on| *is_on = !*is_on)>
                            {say(text::site_give, text::site_change)}
                        </button>
                    </p>
                    <form hidden=move || !is_editing.get() on:submit=submit>
                        <input type="text" name="site" inputmode="url" autocapitalize="off" spellcheck="false" placeholder="https://" aria-label=text::site_label prop:value=self.given node_ref=field />
                        <button class="outlined">{text::file_save}</button>
                        <small>{text::site_hint}</small>
                    </form>
                    {move || complaint.get().map(|words| view! { <p role="alert">{words()}</p> })}
                </div>
            }
            .into_any()
        };
        self.is_local.then(view)
    }
}

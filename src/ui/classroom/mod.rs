//! The lecturer's tools, which stand over every page: presenting, lectures and sharing.
//!
//! Only this file is in the lessons' module. Asking for a tool there fetches the whole page.

pub mod lectures;
mod presenter;
mod sharing;

use leptos::prelude::*;

use crate::handover;
use crate::pages::lesson::Player;
use crate::router::Router;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Present,
    Qr,
    Share,
    AddStop,
}

impl Tool {
    pub const ALL: [Self; 4] = [Self::Present, Self::Qr, Self::Share, Self::AddStop];

    pub fn name(self) -> &'static str {
        ["present", "qr", "share", "add-stop"][self as usize]
    }
}

#[derive(Clone, Copy)]
pub struct Classroom {
    /// The tool that is open, or on its way. Presenting clears it once it has begun.
    pub wanted: RwSignal<Option<Tool>>,
    pub is_presenting: RwSignal<bool>,
    /// Figures give way to their table twins.
    pub shows_tables: RwSignal<bool>,
    /// The lesson on show.
    pub player: RwSignal<Option<Player>>,
}

impl Classroom {
    pub fn new(router: Router) -> Self {
        let wanted = RwSignal::new(handover::take_wanted());
        // A link opens the first two tools by name, as in `qr=1`.
        Effect::new(move |_| {
            let params = router.arrival.get().params;
            let mut named =
                Tool::ALL[..2].iter().filter(|tool| params.get(tool.name()) == Some("1"));
            named.next().map(|&tool| wanted.set(Some(tool)))
        });
        Self {
            wanted,
            is_presenting: RwSignal::new(false),
            shows_tables: RwSignal::new(false),
            player: RwSignal::new(None),
        }
    }

    pub fn open(self, tool: Tool) {
        self.wanted.set(Some(tool));
    }

    /// Lends the tools a lesson's player for as long as its page is on show.
    pub fn lend(self, player: Player) {
        self.player.set(Some(player));
        on_cleanup(move || _ = self.player.try_set(None));
    }
}

pub fn tools() -> AnyView {
    view! { {presenter::view()} {sharing::view()} {lectures::add_stop()} }.into_any()
}

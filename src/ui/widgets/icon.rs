//! Small drawings for buttons, on a 24-unit square.

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    Back,
    Next,
    Play,
    Pause,
    Stop,
    Start,
    End,
    Event,
    Theme,
    Close,
    Tick,
    Share,
}

impl Icon {
    /// The outline and the filled part.
    fn paths(self) -> (&'static str, &'static str) {
        match self {
            Self::Back => ("M20 12H5m6-6-6 6 6 6", ""),
            Self::Next => ("M4 12h15m-6-6 6 6-6 6", ""),
            Self::Play => ("", "M7 5l12 7-12 7z"),
            Self::Pause => ("", "M6 5h4v14H6zm8 0h4v14h-4z"),
            Self::Stop => ("", "M6 6h12v12H6z"),
            Self::Start => ("M6 5v14M18 6l-7 6 7 6", ""),
            Self::End => ("M18 5v14M6 6l7 6-7 6", ""),
            Self::Event => ("M2 12h9M7 8l4 4-4 4", "M18 7l4.5 5-4.5 5-4.5-5z"),
            Self::Theme => ("M12 4a8 8 0 0 1 0 16 8 8 0 0 1 0-16", "M12 4a8 8 0 0 1 0 16z"),
            Self::Tick => ("M4 13l5 5L20 6", ""),
            Self::Share => ("M12 15V4M8 8l4-4 4 4M5 12v8h14v-8", ""),
            Self::Close => ("M6 6l12 12M18 6 6 18", ""),
        }
    }

    pub fn view(self) -> AnyView {
        let (outline, filled) = self.paths();
        view! {
            <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
                <path class="outline" d=outline />
                <path d=filled />
            </svg>
        }
        .into_any()
    }
}

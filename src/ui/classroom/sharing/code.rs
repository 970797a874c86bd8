//! A link as a QR code.

use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};

use crate::text;

/// The margin that the standard asks for, in modules.
const QUIET_ZONE: i32 = 4;
/// The bytes in the largest code.
const CAPACITY: u64 = 2953;

/// The code, or why there is none. The least error correction gives the largest modules, and a
/// screen has no smudges to correct.
pub fn view(link: &str) -> AnyView {
    let Ok(code) = QrCode::encode_text(link, QrCodeEcc::Low) else {
        let words = text::qr_too_long(link.len() as u64, CAPACITY);
        return view! { <p class="notice" role="alert">{words}</p> }.into_any();
    };
    let (size, side) = (code.size(), code.size() + 2 * QUIET_ZONE);
    let dark: String = (0..size * size)
        .map(|index| (index % size, index / size))
        .filter(|&(x, y)| code.get_module(x, y))
        .map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE))
        .collect();
    view! {
        <svg class="qr-code" role="img" aria-label=text::qr_picture() viewBox=format!("0 0 {side} {side}") shape-rendering="crispEdges">
            <rect width=side height=side fill="#fff" />
            <path d=dark fill="#000" />
        </svg>
    }
    .into_any()
}

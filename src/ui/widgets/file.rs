//! Opening and saving text files.

use garbell_wire::text_file::{cleaned, encoding};
use leptos::html::Input;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, DragEvent, File, HtmlElement, TextDecoder, Url};

use crate::text;

pub fn save_file(name: &str, content: &str) {
    if let Ok(blob) = Blob::new_with_str_sequence(&js_sys::Array::of1(&content.into())) {
        save_blob(name, &blob);
    }
}

pub fn save_blob(name: &str, blob: &Blob) {
    let save = || {
        let url = Url::create_object_url_with_blob(blob).ok()?;
        let link: HtmlElement = document().create_element("a").ok()?.unchecked_into();
        link.set_attribute("href", &url).ok()?;
        link.set_attribute("download", name).ok()?;
        link.click();
        // Some browsers read the address only once the reader has confirmed the download.
        set_timeout(move || _ = Url::revoke_object_url(&url), std::time::Duration::from_secs(60));
        Some(())
    };
    save();
}

pub async fn read_file(file: &File) -> Option<String> {
    let bytes = js_sys::Uint8Array::new(&JsFuture::from(file.array_buffer()).await.ok()?).to_vec();
    let text =
        TextDecoder::new_with_label(encoding(&bytes)).ok()?.decode_with_u8_array(&bytes).ok()?;
    cleaned(&text)
}

/// A button that gives `opened` a file's text, or the words of its refusal.
#[component]
pub fn OpenFile(
    max_bytes: u32,
    opened: Callback<Result<String, String>>,
    #[prop(default = text::file_open)] label: fn() -> String,
) -> impl IntoView {
    let read = move |file: File| {
        wasm_bindgen_futures::spawn_local(async move {
            opened.try_run(if file.size() > max_bytes.into() {
                Err(untrack(|| text::file_too_large(max_bytes)))
            } else {
                read_file(&file).await.ok_or_else(|| untrack(text::file_not_text))
            });
        });
    };
    choose_file(label, read)
}

/// A button that gives `chosen` a file, unread.
pub fn choose_file(label: fn() -> String, chosen: impl Fn(File) + 'static) -> impl IntoView {
    let chooser = NodeRef::<Input>::new();
    let on_change = move |_| {
        let Some(input) = chooser.get_untracked() else { return };
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // Otherwise the same file could not be chosen twice in a row.
        input.set_value("");
        chosen(file);
    };
    view! {
        <button class="link" data-action="open-file" on:click=move |_| _ = chooser.get_untracked().map(|input| input.click())>
            {label}
        </button>
        <input type="file" hidden node_ref=chooser on:change=on_change />
    }
}

/// Lets files, and nothing else, be dropped on an element.
pub fn allow_files(event: DragEvent) {
    if event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
        event.prevent_default();
    }
}

/// Takes the file of a drop, which the browser would otherwise show in place of the page.
pub fn dropped_file(event: &DragEvent) -> Option<File> {
    event.data_transfer()?.files()?.get(0).inspect(|_| event.prevent_default())
}

//! Runs in IndexedDB: the stored format, which docs/links.md describes.
//!
//! A run is one record, under its link, and a journal in numbered chunks, under the record's id.
//! Each change is one transaction, so a tab that dies leaves a shorter journal and never a torn one.

use std::cell::RefCell;
use std::rc::Rc;

use garbell_wire::factoring::Entry;
use idb::builder::ObjectStoreBuilder;
use idb::{Database, KeyRange, ObjectStore, Query, Transaction, TransactionMode};
use js_sys::{Array, Date, Promise, Uint8Array};
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;

const DATABASE: &str = "garbell.runs";
const STORES: [&str; 2] = ["runs", "chunks"];
/// It must rise with the version of the journal's entries too, which the page cannot read.
const VERSION: u32 = 1;
pub const MAX_RUNS: u32 = 10;
/// A tab that has not written to its run for this long has stopped or closed.
const SILENCE_MS: f64 = 10_000.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub ms: f64,
    /// The length of the longest unfinished part, or 0 if there is none.
    pub digits_left: u32,
}

#[derive(Serialize, Deserialize)]
struct Record {
    version: u32,
    id: String,
    saved_at: f64,
    summary: Summary,
}

/// Where a tab last saw its journal end.
#[derive(Clone)]
pub struct Place {
    id: String,
    chunks: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// Storage is blocked or full.
    Refused,
    /// What is under that link is damaged, or from a later release.
    Unreadable,
    AnotherTab,
}

impl From<idb::Error> for Obstacle {
    fn from(_: idb::Error) -> Self {
        Self::Refused
    }
}

type Outcome<T> = Result<T, Obstacle>;

thread_local! {
    static OPEN: RefCell<Option<Rc<Database>>> = RefCell::default();
}

struct Session {
    transaction: Transaction,
    runs: ObjectStore,
    chunks: ObjectStore,
}

impl Session {
    async fn begin(mode: TransactionMode) -> Outcome<Self> {
        // The browser may have closed the connection, as it does when the site's data is cleared.
        if let Ok(session) = Self::begin_now(mode) {
            return Ok(session);
        }
        let stores = STORES.map(ObjectStoreBuilder::new).into_iter();
        let builder = Database::builder(DATABASE).version(1);
        let database = stores.fold(builder, |builder, store| builder.add_object_store(store));
        if let Some(former) = OPEN.replace(Some(Rc::new(database.build().await?))) {
            former.close();
        }
        Self::begin_now(mode)
    }

    fn begin_now(mode: TransactionMode) -> Outcome<Self> {
        let database = OPEN.with_borrow(Clone::clone).ok_or(Obstacle::Refused)?;
        let transaction = database.transaction(&STORES, mode)?;
        let [runs, chunks] = STORES.map(|name| transaction.object_store(name));
        Ok(Self { transaction, runs: runs?, chunks: chunks? })
    }

    /// A full disk shows only here, as an abort.
    async fn end(mut self) -> Outcome<()> {
        let ended = Promise::new(&mut |resolve, reject| {
            self.transaction.on_complete(move |_| _ = resolve.call0(&JsValue::NULL));
            self.transaction.on_abort(move |_| _ = reject.call0(&JsValue::NULL));
        });
        JsFuture::from(ended).await.map(drop).map_err(|_| Obstacle::Refused)
    }

    async fn record(&self, link: &str) -> Outcome<Option<Record>> {
        let stored = self.runs.get(JsValue::from(link))?.await?;
        stored.map(|stored| read(stored).ok_or(Obstacle::Unreadable)).transpose()
    }

    async fn list(&self) -> Outcome<Vec<(String, Option<Record>)>> {
        let links = self.runs.get_all_keys(None, None)?.await?;
        let records = self.runs.get_all(None, None)?.await?;
        let pair = |(link, record): (JsValue, JsValue)| Some((link.as_string()?, read(record)));
        Ok(links.into_iter().zip(records).filter_map(pair).collect())
    }

    fn remove(&self, link: &str, record: Option<&Record>) -> Outcome<()> {
        self.runs.delete(JsValue::from(link))?;
        if let Some(record) = record {
            self.chunks.delete(chunks_of(&record.id)?)?;
        }
        Ok(())
    }

    /// Gives up the runs that would be quickest to do again.
    async fn make_room(&self) -> Outcome<()> {
        let runs = self.list().await?.into_iter();
        let mut runs = Vec::from_iter(runs.filter_map(|(link, record)| Some((link, record?))));
        runs.sort_unstable_by(|(_, a), (_, b)| b.summary.ms.total_cmp(&a.summary.ms));
        let mut surplus = runs.iter().skip(MAX_RUNS as usize - 1);
        surplus.try_for_each(|(link, record)| self.remove(link, Some(record)))
    }
}

fn read(stored: JsValue) -> Option<Record> {
    serde_wasm_bindgen::from_value(stored).ok().filter(|record: &Record| record.version == VERSION)
}

fn chunk_key(id: &str, number: u32) -> JsValue {
    Array::of2(&id.into(), &number.into()).into()
}

fn chunks_of(id: &str) -> Outcome<Query> {
    Ok(KeyRange::bound(&chunk_key(id, 0), &chunk_key(id, u32::MAX), None, None)?.into())
}

fn chunk(entries: &[Entry]) -> JsValue {
    Array::from_iter(entries.iter().map(|entry| Uint8Array::from(&entry[..]))).into()
}

/// Every link that has a run, the latest first. One that cannot be read has no summary.
pub async fn list() -> Outcome<Vec<(String, Option<Summary>)>> {
    let mut runs = Session::begin(TransactionMode::ReadOnly).await?.list().await?;
    let time = |record: &Option<Record>| record.as_ref().map_or(0.0, |record| record.saved_at);
    runs.sort_unstable_by(|(_, a), (_, b)| time(b).total_cmp(&time(a)));
    Ok(runs.into_iter().map(|(link, record)| (link, record.map(|it| it.summary))).collect())
}

pub async fn load(link: &str) -> Outcome<Option<(Place, Summary, Vec<Entry>)>> {
    let session = Session::begin(TransactionMode::ReadOnly).await?;
    let Some(Record { id, summary, .. }) = session.record(link).await? else { return Ok(None) };
    let chunks = session.chunks.get_all(Some(chunks_of(&id)?), None)?.await?;
    let mut journal = Vec::new();
    for chunk in &chunks {
        for entry in chunk.dyn_ref::<Array>().ok_or(Obstacle::Unreadable)?.iter() {
            let bytes = entry.dyn_ref::<Uint8Array>().ok_or(Obstacle::Unreadable)?;
            journal.push(Entry::from(bytes.to_vec()));
        }
    }
    Ok(Some((Place { id, chunks: chunks.len() as u32 }, summary, journal)))
}

/// Appends `journal[written..length]` if the stored journal still ends at `place`. Otherwise it
/// writes the whole, unless another tab is at work on that link or has got further. The whole takes
/// the place of what is stored in the same transaction, so that a failure leaves the old.
pub async fn save(
    link: &str,
    place: Option<Place>,
    summary: Summary,
    journal: &RefCell<Vec<Entry>>,
    mut unwritten: std::ops::Range<usize>,
) -> Outcome<Place> {
    let session = Session::begin(TransactionMode::ReadWrite).await?;
    let stored = session.record(link).await?;
    let mut place = place.filter(|place| stored.as_ref().is_some_and(|it| it.id == place.id));
    if let Some(Place { id, chunks }) = &place
        && session.chunks.count(Some(chunks_of(id)?))?.await? != *chunks
    {
        place = None;
    }
    if place.is_none() {
        match &stored {
            Some(it) if Date::now() - it.saved_at < SILENCE_MS || it.summary.ms > summary.ms => {
                return Err(Obstacle::AnotherTab);
            }
            Some(_) => session.remove(link, stored.as_ref())?,
            None => session.make_room().await?,
        }
        unwritten.start = 0;
    } else if unwritten.start == 0 {
        session.remove(link, stored.as_ref())?;
        place = None;
    }
    let fresh = || Place { id: getrandom::u64().unwrap_or_default().to_string(), chunks: 0 };
    let mut place = place.unwrap_or_else(fresh);
    if !unwritten.is_empty() {
        let key = chunk_key(&place.id, place.chunks);
        session.chunks.put(&chunk(&journal.borrow()[unwritten]), Some(&key))?;
        place.chunks += 1;
    }
    let record = Record { version: VERSION, id: place.id.clone(), saved_at: Date::now(), summary };
    let record = serde_wasm_bindgen::to_value(&record).expect("a record is plain data");
    session.runs.put(&record, Some(&link.into()))?;
    session.end().await.map(|()| place)
}

/// Appends without waiting for any answer, which a page that is closing would never hear.
pub fn append_at_once(place: &mut Place, entries: &[Entry]) -> Outcome<()> {
    let session = Session::begin_now(TransactionMode::ReadWrite)?;
    session.chunks.add(&chunk(entries), Some(&chunk_key(&place.id, place.chunks)))?;
    session.transaction.commit()?;
    place.chunks += 1;
    Ok(())
}

pub async fn discard(link: &str) -> Outcome<()> {
    let session = Session::begin(TransactionMode::ReadWrite).await?;
    session.remove(link, session.record(link).await.ok().flatten().as_ref())?;
    // An unreadable record does not tell which chunks are its own.
    if session.runs.count(None)?.await? == 0 {
        session.chunks.clear()?;
    }
    session.end().await
}

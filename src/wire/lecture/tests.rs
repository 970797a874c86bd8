use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::Params;
use crate::route::Route;

const LINK: &str = include_str!("../../../tests/stored/lecture-link-v1.txt");
const FILE: &str = include_str!("../../../tests/stored/lecture-v1.txt");

fn follow(hash: &str) -> Opened {
    link::read(&link::mend(&Route::parse(hash)).params)
}

fn whole(lecture: Lecture) -> Opened {
    Opened { lecture, losses: Vec::new() }
}

fn sample() -> Lecture {
    file::read(FILE).lecture
}

fn lectures() -> impl Strategy<Value = Lecture> {
    let text = || prop_oneof!["(?s).{0,40}", "[ a-z.#:%&=_\n-]{0,40}", "(end|view: x|\n| |z){0,6}"];
    let stop = ("rho|rho/do|factor|", text(), "|end|[1-9][0-9]{0,3}", text()).prop_map(
        |(page, n, until, note)| {
            let view = Route::new(&page, Params::default().with("n", &n)).to_string();
            Stop { view, until, note }.checked().unwrap()
        },
    );
    (text(), prop::collection::vec(stop, 0..8))
        .prop_map(|(name, stops)| Lecture { title: title(&name).unwrap(), stops })
}

proptest! {
    #![proptest_config(Config {
        cases: 300,
        rng_seed: RngSeed::Fixed(7387),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_lecture_survives_both_formats(lecture in lectures()) {
        let hash = link::write(&lecture).to_string();
        prop_assert!(!hash.contains('%'));
        prop_assert_eq!(follow(&hash), whole(lecture.clone()));
        prop_assert_eq!(file::read(&file::write(&lecture)), whole(lecture));
    }

    #[test]
    fn a_prefix_gives_the_first_stops_and_says_so(lecture in lectures(), share in 0.0..1.0) {
        let cut = |text: &str| {
            text[..text.floor_char_boundary((text.len() as f64 * share) as usize)].to_owned()
        };
        let (hash, text) = (link::write(&lecture).to_string(), file::write(&lecture));
        for opened in [follow(&cut(&hash)), file::read(&cut(&text))] {
            prop_assert!(lecture.stops.starts_with(&opened.lecture.stops));
            prop_assert!(opened.lecture == lecture || !opened.losses.is_empty());
        }
    }
}

#[test]
fn the_frozen_samples_open_and_are_what_is_written() {
    let lecture = sample();
    assert_eq!((lecture.title.as_str(), lecture.stops.len()), ("La rho de Pollard, d’un cop", 5));
    let second = Stop {
        view: "rho?n=7387&step=2&xray=1".into(),
        until: "4".into(),
        note: "<b>x² + 1</b> & \"mod p\"\nA second line: ρ, 𝑝.".into(),
    };
    assert_eq!(lecture.stops[1], second);
    assert_eq!(follow(LINK), whole(sample()));
    assert_eq!(link::write(&lecture).to_string(), LINK.trim());
    assert_eq!(file::write(&lecture), FILE);
}

#[test]
fn a_link_survives_mail_and_chat() {
    let hash = LINK.trim();
    let broken = |gap: &str| {
        Vec::from_iter(hash.as_bytes().chunks(37).map(String::from_utf8_lossy)).join(gap)
    };
    let encoded = hash.replace('?', "%3F").replace('=', "%3D").replace('&', "%26");
    let endings =
        [".", ").", ",", "%3E", "_", "%20Thanks", "&fbclid=1"].map(|it| [hash, it].concat());
    let gaps = ["\r\n", "%20", "%250A", "\n> ", "=\n", "%E2%80%8B"].map(broken);
    let others = [encoded.replace('%', "%25"), encoded, hash.replace('&', "&amp;")];
    for hash in endings.iter().chain(&gaps).chain(&others) {
        assert_eq!(follow(hash), whole(sample()), "{hash}");
    }
}

#[test]
fn a_wrong_character_is_noticed_and_spares_the_other_stops() {
    let (hash, lecture) = (LINK.trim(), sample());
    for place in hash.find("s=").unwrap() + 2..hash.len() - 1 {
        for wrong in ["", "7", ".", "-"].into_iter().filter(|it| *it != &hash[place..=place]) {
            let opened = follow(&[&hash[..place], wrong, &hash[place + 1..]].concat());
            assert!(!opened.losses.is_empty(), "{place}");
            assert!(opened.lecture.stops.iter().all(|stop| lecture.stops.contains(stop)));
            // The full stop between two stops belongs to both.
            assert!(opened.lecture.stops.len() >= if &hash[place..=place] == "." { 3 } else { 4 });
        }
    }
}

#[test]
fn losses_are_named() {
    let stops = |missing: &[usize]| Loss::Stops { missing: missing.to_vec(), total: 5 };
    let up_to = |text: &'static str, word| &text[..text.find(word).unwrap()];
    assert_eq!(follow(up_to(LINK, "experiment")).losses, [Loss::LinkCutOff, stops(&[4, 5])]);
    assert_eq!(follow(&LINK.replace("xray", "xrey")).losses, [Loss::LinkDamaged, stops(&[2])]);
    assert_eq!(follow(&LINK.replace("Poll", "Pol")).losses, [Loss::LinkDamaged, Loss::Title]);
    assert_eq!(follow("#/lecture?v=").losses, [Loss::LinkCutOff]);
    let cut = file::read(up_to(FILE, "second line"));
    assert_eq!((cut.lecture.stops.len(), cut.losses), (1, vec![Loss::FileCutOff]));
    let misspelt = file::read(&FILE.replace("view: rho/practise", "veiw: rho/practise"));
    assert_eq!(misspelt.lecture.stops, sample().stops[..4]);
    assert_eq!(misspelt.losses, [Loss::Lines(vec![18, 19])]);
    let crowded = file::read("Garbell lecture 1\nview: rho\nveiw: sieve\nnote: Strike\nend");
    assert_eq!(crowded.lecture.stops[0].note, "");
    assert_eq!(crowded.losses, [Loss::Lines(vec![3, 4])]);
    assert_eq!(file::read("{}").losses, [Loss::NotALecture]);
}

#[test]
fn a_newer_version_opens_what_it_can() {
    let newer = Opened { lecture: sample(), losses: vec![Loss::Newer { version: 2 }] };
    assert_eq!(follow(&LINK.replace("v=1", "v=2")), newer);
    assert_eq!(file::read(&FILE.replace("lecture 1", "lecture 2")), newer);
    assert_eq!(follow("#/lecture?v=2&other=form").losses, newer.losses);
}

#[test]
fn a_file_edited_by_hand_reads_as_meant() {
    let edited = FILE
        .replace("view: rho?n=7387&step=0", "View : https://a.edu/~b/#/rho?n=7387&step=0&lang=ca")
        .replace("note:", "\n\t NOTE:")
        .replace('\n', " \r\n");
    assert_eq!(file::read(&format!("\u{feff}# Week 3\n\n{edited}")), whole(sample()));
}

#[test]
fn a_view_is_only_ever_a_route() {
    for link in ["javascript:alert(1)", "https://a.edu/", "//a/b", "a.edu", "<img>", "#/../x"] {
        assert_eq!(view(link), Err(Fault::NotAView), "{link}");
    }
    for link in [LINK, "lectures", "/lecture/?ready=rho"] {
        assert_eq!(view(link), Err(Fault::LectureWithin), "{link}");
    }
    assert_eq!(view("factor?n=13#+1&present=1").unwrap(), "factor?n=13%23%2B1");
    let mut lecture = sample();
    lecture.stops[2].view = "javascript:alert(1)".into();
    for opened in [follow(&link::write(&lecture).to_string()), file::read(&file::write(&lecture))] {
        assert_eq!(opened.losses, [Loss::LeftOut { stop: 3, fault: Fault::NotAView }]);
        assert_eq!(opened.lecture.stops.len(), 4);
    }
}

#[test]
fn the_limits_are_as_stated() {
    assert!(note(&"é".repeat(MAX_NOTE)).is_ok());
    assert_eq!(note(&"é".repeat(MAX_NOTE + 1)), Err(Fault::LongNote));
    assert_eq!(title(&"a".repeat(MAX_TITLE + 1)), Err(Fault::LongTitle));
    assert_eq!(view(&format!("rho?n={}", "7".repeat(MAX_VIEW))), Err(Fault::LongView));
    assert_eq!(until("-1"), Err(Fault::NotAStep));
    let refused = vec![Loss::Refused(Fault::TooManyStops)];
    for (count, losses) in [(MAX_STOPS, Vec::new()), (MAX_STOPS + 1, refused)] {
        let lecture = Lecture { stops: vec![Stop::default(); count], ..Lecture::default() };
        assert_eq!(follow(&link::write(&lecture).to_string()).losses, losses);
        assert_eq!(file::read(&file::write(&lecture)).losses, losses);
    }
}

use garbell_lessons::figures::Labels;
use garbell_lessons::study;
use garbell_wire::drawing::Canvas;
use garbell_wire::study::Act;

use super::fermat_test::tables_beside;
use super::paper::{
    Paper, Stated, assert_near, book_in, check, check_exercise, check_walks, exercises, experiment,
    walk,
};
use super::plain::{factors, is_prime};
use crate::support::SIZES;

fn primes(from: i64, to: i64) -> Vec<i64> {
    (from..=to).filter(|&m| is_prime(m)).collect()
}

/// The composites up to n whose least prime is p.
fn fresh(p: i64, n: i64) -> Vec<i64> {
    (2..=n / p).map(|k| k * p).filter(|&m| factors(m)[0] == p).collect()
}

/// The largest of the least primes of the composites up to n.
fn last_needed(n: i64) -> i64 {
    (4..=n).filter(|&m| !is_prime(m)).map(|m| factors(m)[0]).max().unwrap()
}

fn sieve_by_hand(paper: &Paper, odd_only: bool) {
    let n = paper.given("n");
    for p in (2 + i64::from(odd_only)..).filter(|&p| is_prime(p)) {
        paper.next().is(p);
        paper.next().is(p * p);
        if p * p > n {
            break;
        }
        if odd_only {
            paper.next().is(p * p / 2);
        }
        let (asked, stride) = (paper.next(), if odd_only { 2 * p } else { p });
        match &*asked.phrase().key {
            "walk.hops" => asked.are(&[1, 2, 3].map(|hop| p * p + hop * stride)),
            _ => asked.are(&fresh(p, n)),
        };
    }
    paper.next().is_option("walk.stop");
    let asked = paper.next();
    asked.are(&primes(asked.given("from"), n));
    assert!(!asked.marker.model.is_empty());
    assert_eq!(
        paper.session.work.ending.as_ref().unwrap().given("primes"),
        primes(2, n).len() as i64
    );
}

#[test]
fn runs_by_hand_follow_the_sieve() {
    check_walks("sieve", |paper| {
        assert!(paper.session.markers.len() <= 20);
        sieve_by_hand(paper, false);
    });
}

#[test]
fn every_table_up_to_400_can_be_sieved_by_hand() {
    for table in ["all", "odd"] {
        let mut task = walk("sieve", &format!("table={table}"));
        for n in 4..=400 {
            let n = n.to_string();
            task.inputs = task.inputs.iter().chain([("n", &*n)]).collect();
            check(&task, |paper| sieve_by_hand(paper, table == "odd"));
        }
    }
}

#[test]
fn the_default_run_names_the_misconceptions() {
    check(&walk("sieve", ""), |paper| {
        paper.next().names(&[1], "slip.one").names(&[3], "slip.skipped");
        paper.next().names(&[2], "slip.itself");
        paper.next().names(&[4, 6, 8], "slip.after").names(&[6], "slip.three");
        paper.next().names(&[4], "slip.struck").names(&[2], "slip.done");
        paper.next().names(&[6], "slip.early").names(&[15], "slip.late");
        paper.next().names(&[15, 21, 27], "slip.looked").names(&[12, 14, 18], "slip.stride");
        paper.next().is(5);
        paper.next().is(25);
        paper.next().are(&[25, 35, 55, 65, 85, 95]);
        paper.next().is(7);
        paper.next().names(&[14], "slip.early");
        let asked = paper.next();
        asked.are(&[49, 77, 91]).names(&[49, 63, 77, 91], "slip.not_first");
        asked.names(&[49, 77], "slip.missing").names(&[77, 91], "slip.late");
        paper.next().is(11);
        paper.next().is(121);
        paper.next().names(&[0], "slip.half").names(&[2], "slip.divide");
        paper.next().are(&[83, 89, 97]).names(&[83, 89, 91, 97], "slip.struck");
        assert_eq!(paper.session.work.ending.as_ref().unwrap().given("strikes"), 104);
    });
}

#[test]
fn the_faulty_test_leaves_a_square_standing() {
    for (query, square, primes) in [("n=121", 121, 30), ("n=4", 4, 2), ("n=49&table=odd", 49, 15)] {
        let session = study::solve(&walk("sieve", &format!("{query}&test=faulty"))).unwrap();
        let (last, ending) = (session.markers.last().unwrap(), session.work.ending.unwrap());
        assert_eq!((&*last.question.prompt.key, &*last.model), ("walk.impostor", &[square][..]));
        assert_eq!(ending.given("primes"), primes);
    }
}

#[test]
fn tables_that_are_not_for_hands_are_refused() {
    for query in ["n=0", "n=3", "n=-5", "n=401", "n=10^7"] {
        assert_eq!(study::solve(&walk("sieve", query)).err().unwrap().cause.key, "by_hand.range");
    }
}

#[test]
fn the_cells_asked_for_can_be_tapped_and_are_not_picked_out() {
    let labels = book_in("sieve", "en").lesson.labels();
    for (query, size) in ["", "columns=30", "columns=6"].into_iter().zip(SIZES.into_iter().cycle())
    {
        let canvas =
            Canvas { size, language: "en".into(), labels: labels.clone(), is_projected: false };
        let mut task = walk("sieve", query);
        for marker in study::solve(&task).unwrap().markers {
            let figure = study::work(&task).unwrap().picture.unwrap().figure().unwrap();
            let drawing = figure.draw(Labels(&canvas), size);
            let cells = marker.model.iter().filter(|&&cell| cell <= 100);
            for &cell in cells.filter(|_| marker.question.form.is_typed()) {
                let key = format!("cell-{cell}-label");
                let label = drawing.marks.iter().find(|mark| mark.key == key).unwrap();
                assert!(["ink", "faint"].contains(&&*label.class), "{label:?}");
                let tapped = drawing.targets.iter().filter_map(|target| target.number_at(label.at));
                assert_eq!(Vec::from_iter(tapped), [cell as u32]);
            }
            task.acts.push(Act::Reveal);
        }
    }
}

#[test]
fn the_last_prime_is_the_largest_that_a_composite_needs() {
    check_exercise("sieve", "last", |paper| {
        let (n, p) = (paper.given("n"), last_needed(paper.given("n")));
        assert!((50..=400).contains(&n));
        paper.next().is(p).names(&[n / 2], "slip.half").names(&[5], "last.slip.soon");
        let missed = (n..).find(|&m| !is_prime(m) && factors(m)[0] > p).unwrap();
        paper.next().is(missed - 1).names(&[missed], "last.slip.equal");
    });
}

#[test]
fn a_prime_from_5_to_13_has_three_new_cells_in_the_table() {
    check_exercise("sieve", "fresh", |paper| {
        let (n, p) = (paper.given("n"), paper.given("p"));
        assert!((5..=13).contains(&p) && n <= 400);
        paper.next().are(&fresh(p, n)[..3]).names(&[p * p, p * p + p], "slip.not_first");
        let asked = paper.next();
        let cell = asked.given("cell");
        let lands = |q: &i64| (q * q..=n).step_by(*q as usize).any(|hit| hit == cell);
        let strikers = Vec::from_iter(primes(2, 20).into_iter().filter(lands));
        asked.are(&strikers).names(&strikers[..1], "fresh.slip.once");
    });
}

#[test]
fn slots_count_the_odd_numbers() {
    check_exercise("sieve", "slot", |paper| {
        let (p, hops) = (paper.given("p"), paper.given("hops"));
        let slot = |number: i64| (1..number).step_by(2).count() as i64;
        let hit = |hop: i64| (p..).filter(|k| k % 2 == 1).nth(hop as usize).unwrap() * p;
        assert!(is_prime(p) && p < 100);
        paper.next().is(slot(p * p)).names(&[slot(p * p) + 1], "slot.slip.from_one");
        paper.next().is(slot(hit(1))).names(&[slot(hit(2))], "slot.slip.stride");
        paper.next().is(hit(hops)).names(&[slot(hit(hops))], "slot.slip.slot");
    });
}

#[test]
fn a_stretch_of_twenty_holds_primes() {
    check_exercise("sieve", "stretch", |paper| {
        let (from, n) = (paper.given("from"), paper.given("n"));
        assert!(n - from == 19 && n <= 400 && !primes(from, n).is_empty());
        paper.next().is(last_needed(n));
        paper.next().are(&primes(from, n)).names(&[n / 2 * 2], "slip.struck");
    });
}

#[test]
fn bytes_hold_eight_odd_numbers() {
    check_exercise("sieve", "bits", |paper| {
        let (n, m) = (paper.given("n"), paper.given("m"));
        let odds = Vec::from_iter((1..=n).step_by(2));
        let bytes = Vec::from_iter(odds.chunks(8));
        let byte = bytes.iter().position(|byte| byte.contains(&m)).unwrap();
        let bit = bytes[byte].iter().position(|&odd| odd == m).unwrap();
        assert!(byte > 0 && bytes[byte].len() == 8 && !is_prime(m));
        paper.next().is(bytes.len() as i64);
        paper.next().is((8 * byte + bit) as i64);
        paper.next().are(&[byte as i64, bit as i64]);
        paper.next().is((!(1u8 << bit)).into()).names(&[1 << bit], "bits.slip.mask");
        let value =
            bytes[byte].iter().rev().fold(0, |high, &odd| 2 * high + i64::from(is_prime(odd)));
        assert!(value > 0);
        paper.next().is(value).names(&[255 - value], "bits.slip.inverted");
        paper.next();
    });
}

#[test]
fn looking_first_is_priced_strike_by_strike() {
    let mut verdicts = [0, 0];
    check_exercise("sieve", "looking", |paper| {
        let (n, write) = (paper.given("n"), paper.given("write"));
        let (mut standing, mut reads, mut writes) = (vec![true; n as usize + 1], 0, 0);
        for hit in primes(3, 20).into_iter().flat_map(|p| (p * p..=n).step_by(2 * p as usize)) {
            reads += 1;
            writes += i64::from(std::mem::take(&mut standing[hit as usize]));
        }
        assert_eq!(
            [paper.given("strikes"), paper.given("primes")],
            [reads, primes(2, n).len() as i64]
        );
        paper.next().is(writes).names(&[reads], "looking.slip.once");
        paper.next().is(reads + writes * write).names(&[writes * write], "looking.slip.free");
        let pays = reads + writes * write < reads * write;
        paper.next().is_option(if pays { "looking.pays" } else { "looking.loses" });
        verdicts[usize::from(pays)] += 1;
        paper.next();
    });
    assert!(verdicts.iter().all(|&count| count > 250), "{verdicts:?}");
}

#[test]
fn strikes_follow_ln_ln_n() {
    let data = experiment("sieve", "strikes", 0.5);
    for (n, strikes) in [(1e2, 104.0), (1e4, 16_981.0), (1e6, 2_122_048.0), (1e7, 22_850_051.0)] {
        assert_eq!((data.at(0, n).unwrap().mean * n).round(), strikes);
    }
    assert_eq!(data.at(1, 1e2).unwrap().mean, 0.28);
    data.of(0).for_each(|sample| assert_near(sample.y, sample.x.ln().ln() - 0.43, 0.08));
    data.of(1).for_each(|sample| assert_near(sample.y, (sample.x.ln().ln() - 0.93) / 2.0, 0.12));
}

#[test]
fn repeats_are_the_strikes_beyond_one_for_each_composite() {
    let data = experiment("sieve", "repeats", 0.15);
    assert_near(data.at(0, 1e2).unwrap().mean, 3.0 / 28.0, 1e-9);
    assert_near(data.at(1, 1e7).unwrap().mean, 1.0 - (1e7 - 664_580.0) / 22_850_051.0, 1e-9);
    let odd = |n: f64| 1.0 - (1.0 - 2.0 / n.ln()) / (n.ln().ln() - 0.93);
    data.of(0)
        .filter(|sample| sample.x >= 1e4)
        .for_each(|sample| assert_near(sample.y, odd(sample.x), 0.07));
}

#[test]
fn the_tables_hide_the_primes_of_a_stretch_and_the_bits_of_a_byte() {
    let stretch = tables_beside(exercises("sieve", "stretch", 1).next().unwrap());
    let (_, rows) = stretch.last().unwrap();
    assert!(matches!(&rows[..], [row] if row.starts_with("still standing | 20 |")), "{rows:?}");
    let byte = tables_beside(exercises("sieve", "bits", 1).next().unwrap());
    let unknown = |rows: &[String]| rows.iter().filter(|row| row.ends_with('?')).count();
    assert_eq!(Vec::from_iter(byte.iter().map(|(_, rows)| unknown(rows))), [8, 8, 0]);
}

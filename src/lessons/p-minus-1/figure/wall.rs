//! The exponent r! as a wall: a column for each prime, with a brick for each time that it divides.

use garbell_engine::tuned::baillie_psw;
use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::figures::Labels;
use crate::figures::bricks::times_in_factorial;
use crate::figures::drawing::{Area, Drawing, at, line, superscript, text_width};

const LEAST_COLUMNS: usize = 5;
const TABLE_ROWS: usize = 15;
const LEAST_PITCH: f64 = 40.0;
const PRODUCT: f64 = 20.0;
const TALLEST_BRICK: f64 = 60.0;
const LABELLED_BRICK: f64 = 18.0;
/// Thinner bricks are drawn as one solid column.
const THINNEST_BRICK: f64 = 4.0;

fn is_prime(number: &u64) -> bool {
    !baillie_psw(&(*number).into()).is_composite()
}

/// The first primes, one beyond r at least. If they do not fit, the last is the largest up to r.
fn columns(r: u64, room: usize) -> (Vec<u64>, bool) {
    let mut primes: Vec<u64> = (2..).filter(is_prime).take(room).collect();
    let largest = (2..=r).rfind(is_prime).unwrap_or(2);
    let skips = largest > primes[room - 1];
    if skips {
        primes[room - 1] = largest;
    }
    primes.truncate((primes.partition_point(|&prime| prime <= r) + 1).max(LEAST_COLUMNS));
    (primes, skips)
}

/// The wall's twin. Its last column has the bricks that r itself has laid.
pub fn table(r: u64, labels: Labels) -> Table {
    let (primes, skips) = columns(r, TABLE_ROWS);
    let row = |prime: u64| {
        let (count, old) = (times_in_factorial(prime, r), times_in_factorial(prime, r - 1));
        [prime, count, count - old].map(|number| number.to_string()).to_vec()
    };
    let caption = Phrase::new(if skips { "table.part_of_wall" } else { "table.wall" });
    labels.table(&caption.int("r", r), primes.into_iter().map(row).collect())
}

/// r! as a product of prime powers, as far as this width allows.
fn product(r: u64, width: f64) -> String {
    let mut words = format!("{r}! =");
    for prime in (2..=r).filter(is_prime) {
        let times = times_in_factorial(prime, r);
        let exponent = if times > 1 { superscript(times) } else { String::new() };
        let power = format!("{} {prime}{exponent}", if prime > 2 { " ·" } else { "" });
        if text_width(&words, PRODUCT) + text_width(&power, PRODUCT) + 2.0 * PRODUCT > width {
            return words + " ⋯";
        }
        words += &power;
    }
    if r < 2 { words + " 1" } else { words }
}

/// The bricks that are still to be laid up to `planned` are outlined, each with the r that lays it.
pub fn draw(drawing: &mut Drawing, r: u64, planned: u64, labels: Labels, area: Area) {
    let (primes, skips) = columns(r, ((area.width / LEAST_PITCH) as usize).max(LEAST_COLUMNS));
    let pitch = area.width / (primes.len() as f64 + if skips { 0.8 } else { 0.0 });
    let (ground, width) = (area.bottom() - 36.0, pitch * 0.8);
    let course = ((ground - area.top - 20.0) / times_in_factorial(2, planned).max(1) as f64)
        .min(TALLEST_BRICK);
    let corner = at(area.right() - 3.0, area.top + 8.0);
    drawing.text("title", "soft italic end", corner, 16.0, labels.word("exponent"));
    drawing.text(
        "product",
        "ink end",
        corner + at(0.0, 25.0),
        PRODUCT,
        product(r, area.width * 0.62),
    );
    for (index, &prime) in primes.iter().enumerate() {
        let mut x = area.left + pitch * (index as f64 + 0.5);
        if skips && index + 1 == primes.len() {
            drawing.text("skipped", "soft", at(x - pitch * 0.25, ground + 13.0), 16.0, "…");
            x += pitch * 0.55;
        }
        let (count, old) = (times_in_factorial(prime, r), times_in_factorial(prime, r - 1));
        let key = |name: &str, level: u64| format!("{name}-{prime}-{level}");
        let mut brick = |level: u64, levels: u64, class: &str| {
            let height = (course * levels as f64).max(1.5);
            let foot = at(x, ground - course * level as f64);
            let outline = Area::new(-width / 2.0, -height, width, height).outline();
            drawing.shape(key("course", level), class, foot, outline);
        };
        let class = |level: u64| if level >= old { "course new" } else { "course" };
        let to_come = count..times_in_factorial(prime, planned).max(1);
        to_come.clone().for_each(|level| brick(level, 1, "hairline dashed"));
        match count {
            0 => {}
            _ if course < THINNEST_BRICK => {
                brick(0, count, if count > old { "ink" } else { "course" })
            }
            _ => (0..count).for_each(|level| brick(level, 1, class(level))),
        }
        if course >= LABELLED_BRICK {
            for level in 0..count {
                let (ink, y) = (
                    if level >= old { "on-ink bold" } else { "ink" },
                    course * (level as f64 + 0.5),
                );
                let size = (course * 0.6).clamp(labels.legible(13.0), 22.0);
                drawing.text(key("face", level), ink, at(x, ground - y), size, prime.to_string());
            }
        }
        for level in to_come.filter(|_| r < planned && course >= LABELLED_BRICK) {
            let laid = (r..).find(|&r| times_in_factorial(prime, r) > level).unwrap_or(r);
            let place = at(x, ground - course * (level as f64 + 0.5));
            let size = labels.legible(if pitch < 80.0 { 14.0 } else { 17.0 });
            drawing.text(key("plan", level), "faint", place, size, format!("𝑟 = {laid}"));
        }
        let ink = if count > old { "ink bold" } else { "soft" };
        let least = labels.legible(11.0);
        let size = |words: &str| (0.95 * pitch / text_width(words, 1.0)).clamp(least, 17.0);
        let (name, times) = (prime.to_string(), format!("×{count}"));
        drawing.text(key("prime", 0), ink, at(x, ground + 13.0), size(&name), name);
        if count > 1 && r >= planned && text_width(&times, least) < pitch + 6.0 {
            let place = at(x, ground - course * count as f64 - 10.0);
            drawing.text(
                key("times", 0),
                ink,
                place,
                size(&times).min(labels.legible(15.0)),
                times,
            );
        }
    }
    for (key, class, y) in [("ground", "stroke", ground), ("rule", "hairline", area.bottom() - 4.0)]
    {
        drawing.path(key, class, line(at(area.left, y), at(area.right(), y)));
    }
}

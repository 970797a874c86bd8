//! Seeded edits of the kinds that break parsers.

use std::ops::Range;

use garbell_engine::Random;

/// Numbers at the edges of the integer types, WebAssembly's 32-bit `usize` among them, and those
/// that algorithms treat apart.
const EDGES: &str = "0 1 2 3 4 -1 -2 9 25 561 65536 2147483648 4294967295 4294967296 4294967297 \
    9223372036854775807 -9223372036854775808 18446744073709551615 18446744073709551616 \
    2^61-1 2^89-1 3^50 10^40";
/// Characters that are invisible, change their length with their case, or take several bytes.
const ODD_CHARACTERS: [&str; 12] =
    ["\0", "\r", "\n", "\t", "\"", "\u{a0}", "\u{200b}", "\u{feff}", "²", "İ", "…", "𝟕"];
const LONGEST_PIECE: usize = 12;
/// Past every limit on nesting.
const MOST_REPEATS: usize = 250;

pub struct Mutator<'a> {
    seeds: &'a [Vec<u8>],
    random: Random,
}

impl<'a> Mutator<'a> {
    pub fn new(seeds: &'a [Vec<u8>], seed: u64) -> Self {
        Self { seeds, random: Random::new(seed) }
    }

    /// A seed after a few edits or, now and then, a text made of pieces of the seeds.
    pub fn input(&mut self) -> Vec<u8> {
        if self.below(8) == 0 {
            return (0..=self.below(8)).flat_map(|_| self.piece()).copied().collect();
        }
        let mut input = self.any(self.seeds).clone();
        for _ in 0..=self.below(3) {
            self.edit(&mut input);
        }
        input
    }

    pub fn edit(&mut self, input: &mut Vec<u8>) {
        let span = self.span(input.len());
        let before = span.start..span.start;
        let (span, new) = match self.below(10) {
            0 => (span, Vec::new()),
            1 => (span.start..input.len(), Vec::new()),
            2 => (span, self.piece().to_vec()),
            3 => (before, self.piece().to_vec()),
            4 => (before, input[span].repeat(self.below(MOST_REPEATS))),
            5 => (before, self.any(&ODD_CHARACTERS).as_bytes().to_vec()),
            6 => (span.start..input.len().min(span.start + 1), vec![self.below(256) as u8]),
            _ => {
                let edges = Vec::from_iter(EDGES.split(' '));
                (next_number(input, span.start), self.any(&edges).as_bytes().to_vec())
            }
        };
        input.splice(span, new);
    }

    fn below(&mut self, bound: usize) -> usize {
        self.random.below(&bound.into()).try_into().expect("it is below a usize")
    }

    fn any<'b, T>(&mut self, items: &'b [T]) -> &'b T {
        &items[self.below(items.len())]
    }

    fn span(&mut self, length: usize) -> Range<usize> {
        let start = self.below(length + 1);
        start..length.min(start + 1 + self.below(LONGEST_PIECE))
    }

    fn piece(&mut self) -> &'a [u8] {
        let seed = self.any(self.seeds);
        &seed[self.span(seed.len())]
    }
}

fn next_number(text: &[u8], from: usize) -> Range<usize> {
    let start = from + text[from..].iter().take_while(|byte| !byte.is_ascii_digit()).count();
    start..start + text[start..].iter().take_while(|byte| byte.is_ascii_digit()).count()
}

//! A certificate. It is written so that it reads the same, and no composite passes the checker.

use garbell_engine::Machine;
use garbell_engine::certificate::{TreeCheck, Unreadable, read_tree};
use garbell_engine::tuned::baillie_psw;

use crate::samples;

const CONDITIONS: usize = 60;

pub fn check(input: &[u8]) {
    let text = &String::from_utf8_lossy(input);
    let tree = match read_tree(text) {
        Ok(tree) => tree,
        Err(Unreadable::Unexpected { offset, .. }) => {
            return assert!(offset < text.chars().count());
        }
        Err(_) => return,
    };
    match read_tree(&tree.to_string()) {
        // Expressions are written out in digits.
        Err(Unreadable::TooLong) => {}
        again => assert_eq!(again.as_ref(), Ok(&tree)),
    }
    let (n, mut check) = (tree.n.clone(), TreeCheck::new(tree));
    for _ in 0..CONDITIONS {
        if check.is_finished() {
            return assert!(
                check.rejection().is_some() || n.bits() > 1 && !baillie_psw(&n).is_composite()
            );
        }
        check.step();
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    let stored = ["tests/stored/certificate-v1.txt", "tests/stored/certificate-v2.txt"];
    let pasted = [
        "Out[1]= {31, True, 3, {2, 3, 5}}",
        "[561, true, 5, [2, 5]]",
        "? primecert(3*2^66+1, 1)\r\n%1 = \u{1b}[0m[221360928884514619393, [2, 3]];\r\ntime = 1 ms.",
        "[2*(3*2^66+1)+1, [2, [3*2^66+1, 2, [3*2^66+1, [2, 3]]]]]",
        "Garbell certificate v2: 2^7-1 P=3 [2]",
    ];
    [samples::bytes(stored.map(samples::file)), samples::bytes(pasted)].concat()
}

//! The files in `tests/keys` are public keys as OpenSSL and OpenSSH wrote them, and `moduli.txt` has
//! what `openssl rsa -modulus` printed.

use base64ct::{Base64, Encoding};
use garbell_keys::{Fault, PublicKey, WITHHELD, is_private};
use num_bigint::BigUint;

const MAX_KEYS: usize = 16;
const FORMS: [&str; 7] =
    [".pem", ".pkcs1.pem", ".pub", ".rfc4716.pub", ".crt", ".csr", "-cert.pub"];

fn read(text: &str) -> Result<Vec<PublicKey>, Fault> {
    garbell_keys::read(text, MAX_KEYS)
}

fn file(name: &str) -> String {
    let path = format!("{}/../../tests/keys/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).unwrap()
}

fn key(name: &str) -> PublicKey {
    let moduli = file("moduli.txt");
    let hex = moduli.lines().find_map(|line| line.strip_prefix(name)).unwrap().trim();
    let e: u32 = if name == "rsa-1024" { 3 } else { 65537 };
    PublicKey { n: BigUint::parse_bytes(hex.as_bytes(), 16).unwrap(), e: e.into() }
}

fn ssh_line(n: &BigUint) -> String {
    let field = |bytes: &[u8]| [&(bytes.len() as u32).to_be_bytes(), bytes].concat();
    let n = [vec![0], n.to_bytes_be()].concat();
    format!("ssh-rsa {}\n", Base64::encode_string(&[&b"ssh-rsa"[..], &[3], &n].map(field).concat()))
}

fn wrapped(text: &str, width: usize) -> String {
    let wrap = |line: &str| match line.starts_with('-') {
        true => line.to_owned(),
        false => line
            .as_bytes()
            .chunks(width)
            .map(String::from_utf8_lossy)
            .collect::<Vec<_>>()
            .join("\n"),
    };
    text.lines().map(wrap).collect::<Vec<_>>().join("\n")
}

fn without_armour(text: &str) -> String {
    text.lines().filter(|line| !line.starts_with('-')).collect::<Vec<_>>().join("\n")
}

#[test]
fn every_form_gives_the_numbers_that_openssl_prints() {
    for form in FORMS {
        assert_eq!(read(&file(&format!("rsa-2048{form}"))), Ok(vec![key("rsa-2048")]), "{form}");
    }
    assert_eq!(read(&file("rsa-1024.pem")), Ok(vec![key("rsa-1024")]));
    assert_eq!(read(&file("rsa-1024.pub")), Ok(vec![key("rsa-1024")]));
    assert_eq!(read(&file("pss-1024.pem")), Ok(vec![key("pss-1024")]));
    let toy = "-----BEGIN RSA PUBLIC KEY-----\nMAcCAgC7AgEH\n-----END RSA PUBLIC KEY-----";
    assert_eq!(read(toy), Ok(vec![PublicKey { n: 187u32.into(), e: 7u32.into() }]));
}

#[test]
fn a_key_survives_what_pasting_does_to_it() {
    let changes: [fn(&str) -> String; 14] = [
        |text| text.replace('\n', "\r\n"),
        |text| format!("\u{feff}{text}"),
        |text| text.replace('\n', "\n    "),
        |text| text.replace('\n', "\n> "),
        |text| text.replace('\n', "\n\n"),
        |text| text.replace('\n', " "),
        |text| text.replace('\n', ""),
        |text| text.replace(' ', "\u{a0}"),
        |text| text.replace("-----", "—–").replace("----", "——"),
        |text| format!("{{\"key\": \"{}\"}}", text.replace('\n', "\\n").replace('/', "\\/")),
        |text| format!("Hola Mònica, MAI no enviïs la privada:\n```\n{text}```\nMany thanks"),
        |text| wrapped(text, 50),
        |text| wrapped(text, 37),
        without_armour,
    ];
    let files = FORMS.map(|form| ("rsa-2048", form));
    for (name, form) in files.into_iter().chain([("rsa-1024", ".pem"), ("rsa-1024", ".pub")]) {
        for change in changes {
            let text = change(&file(&format!("{name}{form}")));
            assert_eq!(read(&text), Ok(vec![key(name)]), "{text}");
        }
    }
}

#[test]
fn ssh_lines_may_have_options_hosts_and_any_comment() {
    let line = file("rsa-2048.pub");
    let bare = line.replace(" anna@laptop\n", "");
    for text in [
        format!("command=\"echo ssh-rsa\",from=\"*.example.org\",no-pty {line}"),
        format!("example.org,192.0.2.1 {bare}"),
        format!("|1|F1E1KeoE/eEWhi10WpGv4OdiO6Y=|3988QV0VE8wmZL7suNrYQLITLCg= {bare}"),
        format!(
            "# my PRIVATE KEY is elsewhere\n@cert-authority *.example.org {bare} clau de la Núria"
        ),
        bare.replace("ssh-rsa ", ""),
    ] {
        assert_eq!(read(&text), Ok(vec![key("rsa-2048")]), "{text}");
    }
}

#[test]
fn several_keys_come_in_order_and_once_each() {
    let names = [
        "ed25519.pub",
        "rsa-1024.pub",
        "rsa-2048.pem",
        "ecdsa.pem",
        "rsa-2048.crt",
        "pss-1024.pem",
    ];
    let expected = ["rsa-1024", "rsa-2048", "pss-1024"].map(key).to_vec();
    let text = names.map(file).concat();
    assert_eq!(read(&text), Ok(expected.clone()));
    assert_eq!(read(&text.replace('\n', " ")), Ok(expected));
}

#[test]
fn other_algorithms_and_formats_are_named() {
    for (name, algorithm) in [("ed25519", "Ed25519"), ("ecdsa", "ECDSA")] {
        for form in ["pem", "pub"] {
            let fault = read(&file(&format!("{name}.{form}"))).unwrap_err();
            assert_eq!((fault.code(), fault.algorithm()), ("key_not_rsa", Some(algorithm)));
        }
    }
    for text in [
        "-----BEGIN PGP PUBLIC KEY BLOCK-----\n\nmQENBF",
        "-----BEGIN DH PARAMETERS-----\nMAYCARcCAQU=\n-----END DH PARAMETERS-----",
        r#"{"kty": "RSA", "n": "uw", "e": "Bw"}"#,
    ] {
        assert_eq!(read(text), Err(Fault::OtherFormat), "{text}");
    }
    for text in ["", "187", "MAY I have your public key?", "AAAA", "SHA256:nThbg6kXUpJWGl7E1IGOCs"]
    {
        assert_eq!(read(text), Err(Fault::NotFound), "{text}");
    }
}

#[test]
fn a_key_that_lost_or_gained_characters_is_damaged() {
    for name in ["rsa-2048.pem", "rsa-2048.pkcs1.pem", "rsa-2048.rfc4716.pub", "rsa-2048.pub"] {
        let text = file(name);
        let start = text.find("MIIB").or(text.find("AAAA")).unwrap();
        let end = text.find("\n----").or(text.find(" anna")).unwrap();
        for at in (start + 1..end).filter(|&at| !text[at..].starts_with(['\n', '='])) {
            let (head, tail) = text.split_at(at);
            let cuts = [head.to_owned(), [head, &text[end..]].concat()];
            for damaged in
                cuts.into_iter().chain([[head, &tail[1..]].concat(), [head, "x", tail].concat()])
            {
                assert_eq!(read(&damaged), Err(Fault::Damaged), "{damaged}");
            }
        }
    }
}

#[test]
fn a_damaged_key_is_not_passed_over_among_sound_ones() {
    let sound = file("rsa-1024.pem");
    for damaged in
        [file("rsa-2048.pem").replace("MIIBIj", ""), file("rsa-2048.pub").replace("AAAAB3", "AAB3")]
    {
        assert_eq!(read(&format!("{sound}{damaged}")), Err(Fault::Damaged), "{damaged}");
        assert_eq!(read(&format!("{damaged}{sound}")), Err(Fault::Damaged), "{damaged}");
    }
}

#[test]
fn the_limit_on_keys_is_exact() {
    let lines =
        |count: usize| (0..count).map(|i| ssh_line(&(1001 + 2 * i).into())).collect::<String>();
    assert_eq!(read(&lines(MAX_KEYS)).unwrap().len(), MAX_KEYS);
    assert_eq!(read(&lines(MAX_KEYS + 1)), Err(Fault::TooMany));
}

/// Each is only the beginning of what a tool wrote, which holds nothing secret.
#[test]
fn a_private_key_is_refused_with_or_without_its_armour() {
    let public = file("rsa-2048.pem");
    for (label, start) in [
        ("RSA PRIVATE KEY", "MIIEogIBAAKCAQEA"),
        ("RSA PRIVATE KEY", "Proc-Type: 4,ENCRYPTED"),
        ("PRIVATE KEY", "MIIEvAIBADANBgkqhkiG9w0BAQEFAASC"),
        ("PRIVATE KEY", "MC4CAQAwBQYDK2VwBCIE"),
        ("EC PRIVATE KEY", "MHcCAQEE"),
        ("EC PRIVATE KEY", "MIGkAgEBBDA"),
        ("ENCRYPTED PRIVATE KEY", "MIIFLTBXBgkqhkiG9w0BBQ0wSjApBgkq"),
        ("ENCRYPTED PRIVATE KEY", "MIIE6jAcBgoqhkiG9w0BDAEDMA4E"),
        ("OPENSSH PRIVATE KEY", "b3BlbnNzaC1rZXktdjEAAAAABG5vbmUA"),
    ] {
        for text in [
            format!("-----BEGIN {label}-----\n{start}\n-----END {label}-----\n"),
            format!("—–BEGIN {label}—– …"),
            format!("…\n-----END {label}-----"),
            format!("-----BEGIN PUBLIC KEY-----\n{start}"),
            format!("{public}\n  {start}\n"),
            format!("{{\"key\": \"\\n{start}\"}}"),
            start.to_owned(),
        ] {
            assert_eq!(read(&text), Err(Fault::Private), "{text}");
        }
    }
    for text in [
        "PuTTY-User-Key-File-3: ssh-rsa",
        "Private-Lines: 14",
        "-----BEGIN NEBULA ED25519 PRIVATE KEY-----",
        "---- BEGIN SSH2 ENCRYPTED PRIVATE KEY ----",
        "-----BEGIN PGP PRIVATE KEY BLOCK-----",
        "Private-Key: (2048 bit, 2 primes)",
        "privateExponent:\n    00:a1:5c:",
        r#"{"kty":"RSA","n":"uw","e":"Bw","d":"Fw"}"#,
        "MIIJ3wIBAzCCCZUGCSqGSIb3DQEHAaCC",
        WITHHELD,
    ] {
        assert_eq!(read(text), Err(Fault::Private), "{text}");
    }
}

#[test]
fn speaking_of_a_private_key_is_not_holding_one() {
    for text in [
        "MY PRIVATE KEY",
        "PRIVATE KEY - never share it",
        "# the private key: d = 23",
        "M = 2^61 - 1",
        "# ---- PRIVATE KEY ----\nd = 23",
        "(*---PRIVATE KEY---*)",
        "# --- BEGIN PRIVATE KEY --- d = 23 --- END PRIVATE KEY ---",
        "A PUBLIC/PRIVATE KEY-PAIR",
        "SEND PRIVATE KEY—NEVER",
        "# PRIVATE KEY BLOCK",
        "#---END OF PRIVATE KEY---",
        "privateExponent:=23",
        "privateExponent: 23",
    ] {
        assert!(!is_private(text), "{text}");
    }
}

#[test]
fn a_long_run_of_other_keys_does_not_make_reading_crawl() {
    let others = "AAAAC3NzaC1lZDI1NTE5AAAAI ".repeat(7000);
    assert_eq!(read(&(others + &file("rsa-1024.pub"))), Ok(vec![key("rsa-1024")]));
}

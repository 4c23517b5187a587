//! Charts the most common words of the input.
//!
//!     rustc --target wasm32-wasi -O examples/rust/words.rs -o words.wasm
//!     svm run words.wasm -- 5 < README.md
//!
//! On Debian, that needs rustc and libstd-rust-dev-wasm32. Since Rust 1.78 the target is called wasm32-wasip1.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::error::Error;
use std::io::{self, BufRead};
use std::{env, process};

const USUAL_ROWS: usize = 10;
const LONGEST_BAR: usize = 40;

fn count_words(input: impl BufRead) -> io::Result<HashMap<String, usize>> {
    let mut counts = HashMap::new();
    for line in input.lines() {
        for word in line?.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()) {
            *counts.entry(word.to_lowercase()).or_default() += 1;
        }
    }
    Ok(counts)
}

fn chart() -> Result<(), Box<dyn Error>> {
    let rows = env::args().nth(1).map_or(Ok(USUAL_ROWS), |text| text.parse())?;
    let counts = count_words(io::stdin().lock())?;
    let total: usize = counts.values().sum();
    println!("{} words, of which {} differ", total, counts.len());

    let mut ranked: Vec<(&String, &usize)> = counts.iter().collect();
    ranked.sort_by_key(|&(word, count)| (Reverse(count), word));
    ranked.truncate(rows);
    let width = ranked.iter().map(|(word, _)| word.chars().count()).max().unwrap_or(0);
    for &(word, &count) in &ranked {
        let share = 100.0 * count as f64 / total as f64;
        let bar = "█".repeat(LONGEST_BAR * count / ranked[0].1);
        println!("{word:<width$} {count:>6} {share:>5.1}% {bar}");
    }
    Ok(())
}

fn main() {
    if let Err(error) = chart() {
        eprintln!("words: {error}");
        process::exit(1);
    }
}

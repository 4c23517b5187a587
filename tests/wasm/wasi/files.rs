// std::fs, and a HashMap, which asks for random bytes.
use std::collections::HashMap;
use std::fs::{self, OpenOptions};
use std::io::{Read, Result, Seek, SeekFrom, Write};

fn main() -> Result<()> {
    let mut texts = HashMap::new();
    for path in std::env::args().skip(1) {
        texts.insert(path.clone(), fs::read_to_string(&path).map_err(|error| error.kind()));
        println!("{}: {:?}", path, texts[&path]);
    }
    fs::create_dir_all("new/inner")?;
    fs::write("new/inner/log", "one\n")?;
    OpenOptions::new().append(true).open("new/inner/log")?.write_all(b"two\n")?;
    fs::copy("new/inner/log", "new/copy")?;
    fs::rename("new/inner", "new/moved")?;
    let mut file = OpenOptions::new().read(true).write(true).open("new/moved/log")?;
    file.set_len(7)?;
    file.seek(SeekFrom::End(-3))?;
    let mut rest = String::new();
    file.read_to_string(&mut rest)?;
    file.sync_all()?;
    println!("{} {}", rest, fs::metadata("new/copy")?.len());
    let mut names: Vec<_> = fs::read_dir("new")?.flatten().map(|each| (each.path(), each.path().is_dir())).collect();
    names.sort();
    println!("{:?} {:?}", names, fs::create_dir("new").map_err(|error| error.kind()));
    fs::remove_dir_all("new")?;
    println!("{:?}", fs::metadata("new").map(|_| ()).map_err(|error| error.kind()));
    Ok(())
}

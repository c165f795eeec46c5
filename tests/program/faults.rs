//! What the machine and other programs can do to a session file.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::process::Stdio;
use std::time::Duration;

use tempfile::TempDir;

use crate::{LOAN, assert_refused, behind, file_in, in_english, rozvaha};

/// A folder with a saved loan, the file's path, and its text.
fn saved() -> (TempDir, String, String) {
    let folder = tempfile::tempdir().unwrap();
    let file = file_in(&folder, "loan.ron");
    assert_eq!(rozvaha(&saving(&file, "years=1")).0, 0);
    let text = fs::read_to_string(&file).unwrap();
    (folder, file, text)
}

fn saving<'a>(file: &'a str, change: &'a str) -> Vec<&'a str> {
    [&LOAN[..], &[change, "--save", file]].concat()
}

fn count_files(folder: &TempDir) -> usize {
    fs::read_dir(folder).unwrap().count()
}

#[test]
fn a_save_that_is_killed_leaves_the_old_file_or_the_new() {
    let (_folder, file, old) = saved();
    rozvaha(&saving(&file, "years=2"));
    let new = fs::read_to_string(&file).unwrap();
    assert_ne!(old, new);
    let mut caught_writing = 0;
    for round in 0..200 {
        let folder = tempfile::tempdir().unwrap();
        let file = file_in(&folder, "loan.ron");
        fs::write(&file, &old).unwrap();
        let mut child = in_english(&saving(&file, "years=2")).stdout(Stdio::null()).spawn().unwrap();
        // The save has begun once its temporary file appears; the kills are spread from there on.
        while count_files(&folder) == 1 && child.try_wait().unwrap().is_none() {}
        std::thread::sleep(Duration::from_micros(round % 10 * round * 2));
        child.kill().unwrap();
        child.wait().unwrap();
        caught_writing += count_files(&folder) - 1;
        let left = fs::read_to_string(&file).unwrap();
        assert!(left == old || left == new, "round {round}: {left}");
    }
    assert!(caught_writing > 0, "no kill came during a save");
}

#[test]
fn a_write_that_finds_no_room_leaves_the_old_file_and_no_litter() {
    let (folder, file, old) = saved();
    assert_refused(behind("trap '' XFSZ; ulimit -f 0; exec", &saving(&file, "years=2")), "loan.ron: ");
    assert_eq!((fs::read_to_string(&file).unwrap(), count_files(&folder)), (old, 1));
    if cfg!(target_os = "linux") {
        assert_refused(rozvaha(&saving("/dev/full", "years=2")), "the disk is full");
        assert_refused(behind("exec >/dev/full", &LOAN), "the disk is full");
    }
}

#[test]
fn a_read_only_folder_is_named_and_its_file_stands() {
    let (folder, file, old) = saved();
    fs::set_permissions(&folder, Permissions::from_mode(0o555)).unwrap();
    // Root writes anywhere until it gives up the capability.
    let is_root = tempfile::tempfile_in(&folder).is_ok();
    let launcher = if is_root { "exec setpriv --inh-caps=-all --bounding-set=-dac_override" } else { "exec" };
    let refusal = behind(launcher, &saving(&file, "years=2"));
    fs::set_permissions(&folder, Permissions::from_mode(0o755)).unwrap();
    assert_refused(refusal, "loan.ron: permission is missing");
    assert_eq!(fs::read_to_string(&file).unwrap(), old);
}

#[test]
fn a_truncated_foreign_or_newer_file_is_refused_and_left_as_it_is() {
    let (_folder, file, whole) = saved();
    let newer = whole.replace("format: 2", "format: 99");
    let files: [(&[u8], _); 5] = [
        (&whole.as_bytes()[..whole.len() / 2], ", column "),
        (b"(window: (width: 80))", "not a rozvaha session"),
        (b"{\"rate\": 5}", "line 1, column"),
        (b"PK\x03\x04\x14\0\0\0\x08\0\xff\xfe\xfd", "not text"),
        (newer.as_bytes(), "newer format 99"),
    ];
    for (bytes, complaint) in files {
        fs::write(&file, bytes).unwrap();
        assert_refused(rozvaha(&["report", &file]), complaint);
        assert_refused(rozvaha(&[&file]), complaint);
        assert_refused(rozvaha(&saving(&file, "years=2")), "never overwritten");
        assert_eq!(fs::read(&file).unwrap(), bytes);
    }
}

#[test]
fn without_a_terminal_the_workbench_says_what_to_use() {
    let (code, printed, error) = rozvaha(&[]);
    assert_eq!((code, printed.as_str()), (2, ""));
    assert!(error.contains("needs a terminal"), "{error}");
}

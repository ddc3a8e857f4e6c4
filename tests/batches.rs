//! Many sentences, pipes and threads.

use std::io::{BufRead, BufReader, Write};

use crate::support::{Project, repository};

#[test]
fn any_number_of_threads_gives_the_same_output() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut sentence = || (0..random.usize(1..10)).map(|_| ["a ", "b ", "c "][random.usize(..3)]).collect::<String>();
    let sentences: Vec<_> = (0..12_000).map(|_| sentence()).collect();
    let (project, mix) = (Project::new().with("in.txt", sentences.join("\n")), repository("examples/mix.cp"));
    let run = |jobs| project.run(&["parse", &mix, "-i", "in.txt", "-f", "json", "-n", "1", "--jobs", jobs]).exits(1);
    let results = run("4");
    assert_eq!(results, run("1"));
    assert_eq!(results.json().len(), sentences.len());
    for (result, sentence) in results.json().iter().zip(&sentences) {
        let [a, b, c] = ['a', 'b', 'c'].map(|letter| sentence.matches(letter).count());
        assert_eq!(result["sentence"], sentence.trim_end());
        assert_eq!(result["status"], if a == b && b == c { "parsed" } else { "rejected" });
    }
}

#[test]
fn each_answer_comes_before_the_next_sentence_is_sent() {
    for jobs in ["1", "3"] {
        let args = ["parse", &repository("examples/anbncn.cp"), "-f", "term", "-n", "1", "--jobs", jobs];
        let project = Project::new();
        let mut child = project.command(&args).spawn().unwrap();
        let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
        for (sentence, term) in [("a b c\n", "flatten start"), ("a a b b c c\n\n", "flatten (grow start)")].repeat(2) {
            child.stdin.as_mut().unwrap().write_all(sentence.as_bytes()).unwrap();
            assert_eq!(answers.next().unwrap().unwrap(), term);
        }
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn a_closed_pipe_ends_an_endless_batch_quietly() {
    let project = Project::new();
    let mut child = project.command(&["parse", &repository("examples/anbncn.cp")]).spawn().unwrap();
    drop(child.stdout.take());
    while child.stdin.as_mut().unwrap().write_all(b"a b c\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let project = Project::new();
    let mut command = project.command(&["parse", &repository("examples/anbncn.cp"), "a b c"]);
    command.stdout(std::fs::File::create("/dev/full").unwrap());
    crate::support::Run::of(&mut command, b"").exits(2).says("cannot write the output");
}

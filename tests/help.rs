//! `--help` and shell completions.

use crate::support::Project;

fn commands(project: &Project) -> Vec<String> {
    let help = project.run(&["--help"]).exits(0).stdout;
    let list = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    list.filter_map(|line| line.split_whitespace().next()).filter(|name| *name != "help").map(str::to_owned).collect()
}

#[test]
fn every_command_has_examples() {
    let project = Project::new();
    let commands = commands(&project);
    assert!(commands.contains(&"check".to_owned()));
    for command in commands {
        project.run(&[&command, "--help"]).exits(0).prints("Examples:").prints(&format!("  compa {command} "));
    }
}

#[test]
fn completions_name_every_command() {
    let project = Project::new();
    for shell in ["bash", "zsh", "fish"] {
        let script = project.run(&["completions", shell]).exits(0).stdout;
        assert!(commands(&project).iter().all(|command| script.contains(command)) && script.contains("max-trees"));
    }
}

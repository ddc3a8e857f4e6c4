//! `--format html`, as far as it shows without a browser.

use serde_json::{Value, json};

use crate::support::Project;

pub(crate) fn project() -> Project {
    Project::new().with("reader.cp", include_str!("grammars/reader.cp"))
}

/// What a page tells its script.
pub(crate) fn sentences(page: &str) -> Vec<Value> {
    let written = page.lines().filter_map(|line| line.strip_prefix("<p data-analysis='")?.split('\'').next());
    let plain = |json: &str| json.replace("&lt;", "<").replace("&gt;", ">").replace("&#39;", "'").replace("&amp;", "&");
    written.map(|json| serde_json::from_str(&plain(json)).unwrap()).collect()
}

/// One key of each word.
pub(crate) fn each(sentence: &Value, key: &str) -> Value {
    sentence["words"].as_array().unwrap().iter().map(|word| word[key].clone()).collect()
}

/// The text of a page, with `¶` and `/` for its breaks, `#` for a heading, and speakers in brackets.
fn setting(name: &str, text: &str) -> String {
    let format = if name.ends_with(".txt") { &["--input-format", "text"][..] } else { &[] };
    let page = Project::new().with(name, text).run(&[&["parse", "latin", "-f", "html", "-i", name], format].concat());
    let mut set = String::new();
    for sentence in sentences(&page.stdout) {
        set += if sentence["heading"] == true { "# " } else { "" };
        set.extend(sentence["speaker"].as_str().map(|speaker| format!("[{speaker}] ")));
        for word in sentence["words"].as_array().unwrap() {
            set += word["starts"].as_str().map_or("", |what| if what == "line" { "/ " } else { "¶ " });
            set += word["printed"].as_str().or(word["form"].as_str()).unwrap();
            set += if word["joined"] == true { "" } else { " " };
        }
    }
    set.trim_end().to_owned()
}

#[test]
fn each_word_has_its_gloss_form_function_and_agreement() {
    let run = project().run(&["parse", "reader.cp", "Magnum puella videt lupum.", "Mare animal videt.", "-f", "html"]);
    let [sure, unsure] = &sentences(&run.exits(0).stdout)[..] else { panic!("expected two sentences") };
    let wolf = json!({
        "form": "lupum", "joined": true, "lemma": "lupus", "upos": "NOUN", "features": "Case=Acc",
        "heading": "lupus, lupi m.", "gloss": "wolf", "parsing": "accusative",
        "head": 3, "relation": "obj", "role": ["object of ", "videt", ""], "agrees": [1],
    });
    assert_eq!(sure["words"][3], wolf);
    assert_eq!(each(unsure, "doubtful"), json!([true, true, null, null]));
}

#[test]
fn the_page_is_one_file_in_which_text_stays_text() {
    let hostile = "</script><img src=x> '{{title}}{{script}} &lt; <!--";
    let page = project().run(&["parse", "reader.cp", hostile, "Mare animal videt.", "-f", "html"]).exits(1).stdout;
    assert_eq!([page.matches("</script>").count(), page.matches("</html>").count()], [1, 1]);
    assert!(
        ["<img", "<b>beast", "<!--", "http:", "https:", "\nimport ", "url("].iter().all(|text| !page.contains(text))
    );
    assert!(page.contains("<title>&lt;/script&gt;&lt;img src=x&gt; &#39;{{title}}{{script}} &amp;lt; &lt;!--</title>"));
    let sentences = sentences(&page);
    assert_eq!(each(&sentences[0], "form"), json!(hostile.split(' ').collect::<Vec<_>>()));
    assert!(sentences[0]["failure"].as_str().unwrap().starts_with("No whole parse"));
    assert_eq!(sentences[1]["words"][1]["gloss"], "<b>beast</b> & 'co'");
}

#[test]
fn the_page_is_whole_without_sentences_and_after_a_fault() {
    let project = project().with("bad.tess", "<a. 1.1> Lupus mare videt.\n<");
    assert!(project.run(&["parse", "reader.cp", "-f", "html"]).exits(0).stdout.ends_with("</html>\n"));
    let page = project.run(&["parse", "reader.cp", "-f", "html", "-i", "bad.tess"]).exits(2).stdout;
    assert!(page.contains(">[1.1] Lupus mare videt.</p>") && page.ends_with("</html>\n"));
}

#[test]
fn verses_keep_their_lines_and_wrapped_prose_does_not() {
    let verse = "LIBER PRIMVS\n\nArma virumque cano, Troiae qui\nprimus venit. Musa,\nmemora.\n\nUrbs fuit.\n";
    let set = "# ¶ LIBER PRIMVS ¶ Arma virumque cano, Troiae qui / primus venit. Musa, / memora. ¶ Urbs fuit.";
    assert_eq!(setting("verse.txt", verse), set);
    let prose = "Gallia est omnis divisa in partes tres, quarum unam incolunt Belgae, aliam\n\
                 Aquitani, tertiam qui ipsorum lingua Celtae, nostra Galli appellantur.\nHi differunt.";
    assert_eq!(setting("prose.txt", prose), format!("¶ {}", prose.replace('\n', " ")));
    let tess = "<verg. aen. 1.1> Arma cano, qui\n<verg. aen. 1.2> venit.\n<verg. aen. 2.1> Conticuere omnes.\n";
    assert_eq!(setting("a.tess", tess), "¶ Arma cano, qui / venit. ¶ Conticuere omnes.");
}

#[test]
fn an_edition_keeps_its_headings_speakers_and_contractions() {
    let tei = "<TEI><text><body><head>Scaena</head><sp><speaker>Euclio</speaker><l>Exi, inquam,</l>\n\
               <l>exi.</l></sp><sp><speaker>Staphyla</speaker><l>Verumst.</l></sp><lg><l>Abi.</l></lg><lg><l>Vale.</l></lg><p>Hic<lb/>finis.</p></body></text></TEI>";
    let set = "# ¶ Scaena [Euclio] ¶ Exi, inquam, / exi. [Staphyla] ¶ Verumst. ¶ Abi. ¶ Vale. ¶ Hic finis.";
    assert_eq!(setting("play.xml", tei), set);
    let play = "EVCL. Exi, inquam. STAPH. Cur me verberas?\nEVCL. Vt misera sis.\n";
    assert_eq!(setting("play.txt", play), "[EVCL.] ¶ Exi, inquam. [STAPH.] Cur me verberas? [EVCL.] / Vt misera sis.");
}

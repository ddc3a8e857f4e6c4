use super::{InputFormat, check, read};

fn tei(body: &str) -> String {
    read(InputFormat::Tei, format!("<TEI><teiHeader>A title</teiHeader><text><body>{body}</body></text></TEI>"))
}

#[test]
fn tei_gives_the_text_that_the_editor_means() {
    check(
        tei,
        &[
            ("<p>Rex<note>om. <hi>B</hi></note> <del>non</del> ven<supplied>it</supplied>.</p>", "Rex venit."),
            ("<p><choice> <sic>duxt</sic> <corr>duxit</corr> </choice>.</p>", "duxit."),
            ("<p><app>\n<rdg>fugit</rdg> <lem>venit</lem></app>que</p>", "venitque"),
            ("<p>exer- \n <lb break='no'/> citum<lb/>du-<lb/>cebat</p>", "exercitum ducebat"),
            (
                "<p><expan><abbr>Imp</abbr><ex>erator</ex></expan> <abbr>M.<expan>Marcus</expan></abbr></p>",
                "Imperator Marcus",
            ),
            ("<p><expan><abbr>C.</abbr><ex>Gaius</ex></expan> <abbr>L.</abbr> Caesar</p>", "Gaius L. Caesar"),
            ("<p>Ait:<quote>Veni.</quote> <s>Abi.</s><s>Vale.</s></p>", "Ait: Veni. | Abi. | Vale."),
            ("<p><sic corr='rex'>rx</sic> <sic>venjt</sic></p>", "rex venjt"),
            (
                "<head>De rege</head><sp><speaker>Dav.</speaker><p>abi</p><stage>exit</stage></sp><p>vale</p>",
                "De rege | abi | vale",
            ),
            ("<p>C&aelig;sar &amp; r&#xE9;x&mdash;<![CDATA[<a>]]><!-- b --></p>", "Cæsar & réx—<a>"),
            ("<div type='edition' xml:lang='lat'><p xml:lang='eng'>A play.</p><p xml:lang='la'>Abi.</p></div>", "Abi."),
        ],
    );
}

#[test]
fn tei_gives_citations() {
    check(
        tei,
        &[
            (
                "<div type='edition' n='urn:a'><div n='2'><div n='7'><p>Rex,</p></div><div n='8'><p>abi.</p></div></div></div>",
                "@2.7 Rex, @2.8 abi.",
            ),
            (
                "<div1 type='book' n='IV'><l>a</l><l n='5'>b</l><l part='I'>c</l><l part='F'>d</l><l>e</l></div1>",
                "@4.1 a @4.5 b @4.6 c d @4.7 e",
            ),
            (
                "<div1 type='book' n='1'><p><milestone unit='chapter' n='2'/><milestone unit='section' n='1'/>a <pb n='9'/>\
             <milestone unit='section' n='2'/>b <milestone unit='card' n='8'/>c <milestone unit='chapter' n='3'/>d</p></div1>",
                "@1.2.1 a @1.2.2 b c @1.3 d",
            ),
            ("<div type='act' n='1'><div type='scene' n='2'><l n='80'>a</l></div></div>", "@80 a"),
            ("<div n='3'><p>a <quote><l>b</l><l>c</l></quote> d</p></div>", "@3 a b c d"),
            ("<ab><lb n='1'/>dis <lb n='2'/>mani<lb n='3' break='no'/>bus suis</ab>", "@1 dis @2 manibus @3 suis"),
        ],
    );
}

#[test]
fn entities_come_only_from_the_file_itself() {
    let doctype = "<!DOCTYPE TEI.2 SYSTEM 'tei2.dtd' [<!ENTITY r 'rex'> <!ENTITY out SYSTEM 'Cargo.toml'>]>";
    let found = read(InputFormat::Tei, format!("{doctype}\n<TEI.2><p>&r; &out;venit.</p></TEI.2>"));
    assert!(found.starts_with("rex venit. | warning: the input has the entity `&out;` in line 2"), "{found}");

    let doubled: String = (1..60).map(|level| format!("<!ENTITY e{level} '&e{0};&e{0};'>", level - 1)).collect();
    let found = read(InputFormat::Tei, format!("<!DOCTYPE a [<!ENTITY e0 'a'>{doubled}]><a>&e2; &e59;</a>"));
    assert!(found.starts_with("aaaa | warning"), "{found}");
}

#[test]
fn a_fault_comes_with_its_line_after_the_sentences_before_it() {
    for (format, text, cause) in [
        (InputFormat::Tei, "<TEI><p>Venit.\n\nFugit</q></TEI>", "line 3: expected `</p>`, but `</q>` was found"),
        (InputFormat::Tei, "<TEI><p>Venit.\nRex & dux</p></TEI>", "line 2: an `&` starts no entity"),
        (InputFormat::Tei, "<TEI><p>Venit.\n<hi rend=b>Rex", "line 2: an attribute of `<hi>`"),
        (InputFormat::Tei, "<TEI><p>Venit.\nRex", "line 2: the file ends inside `<p>`"),
        (InputFormat::Tei, &format!("<TEI>Venit.{}", "<a>".repeat(2000)), "line 1: the elements are nested"),
        (InputFormat::Tess, "<a. 1>\tVenit.\n<a. 2\tFugit.", "line 2: a line must start with its citation"),
        (InputFormat::Text, &format!("Venit.\n{}", "rex ".repeat(300_000)), "line 2: the sentence is past the limit"),
    ] {
        let found = read(format, text);
        assert!(found.contains(&format!("Venit. | error: cannot read the input: {cause}")), "{found}");
    }
}

#[test]
fn a_declared_encoding_is_used() {
    let tei = b"<?xml version='1.0' encoding='ISO-8859-13'?>\n<TEI>R\xf4ma</TEI>";
    assert_eq!(read(InputFormat::Tei, tei), "Rōma");
    assert_eq!(read(InputFormat::Html, b"<meta charset=iso-8859-7>\xeb\xfc\xe3\xef\xf2"), "λόγος");
    assert_eq!(read(InputFormat::Html, "<meta charset='iso-8859-1'>poëta"), "poëta");
}

#[test]
fn tesserae_lines_are_cited() {
    check(
        |text| read(InputFormat::Tess, text),
        &[
            ("<verg. ecl. 1.1>\tarma\n\n<verg. ecl. 1.2>\tcano.\n", "@1.1 arma @1.2 cano."),
            ("<Vulgate 2 Samuel.1.3> Venit.\n<ter. ad. pr.4>EVCL. Abi.", "@1.3 Venit. | @pr.4 Abi."),
            ("<a.b.1.9>\tFinis\n<a. b. 2. 1>\tArma", "@1.9 Finis | @2.1 Arma"),
            (
                "<a. 1>\tarma\ncano",
                "@1 arma cano | warning: the input has no citation in line 2, so it keeps the one before",
            ),
        ],
    );
}

#[test]
fn a_web_page_is_read_as_a_browser_shows_it() {
    check(
        |text| read(InputFormat::Html, text),
        &[
            (
                "<title>A page</title><script>if (a<b) c('<p>')</script><!-- <p>a --><H1>De rege</H1>Venit.",
                "De rege | Venit.",
            ),
            (
                "<p><a href=#1>1</a> | <a href=\"#2>Next</a><p>[<a name=1>1</a>] <font size=2>1</font>Venit\nrex.",
                "@1.1 Venit rex.",
            ),
            (
                "<p><b>A</b>rma<br>\ncano&nbsp;&nbsp&nbsp;<span>5</span><br>qui &#151; a < b",
                "@4 Arma @5 cano @6 qui — a < b",
            ),
            ("<head><title>A page</head><p>Venit.", "Venit."),
            ("<p>Venit <a href=caesar>Caesar</a>.<table><tr><td><a href=/>Home</a></td></table>", "Venit Caesar."),
        ],
    );
}

//! Each sample, however it was saved, is the same puzzle.

use super::*;

/// With the sample's own name, with another extension and with none.
#[track_caller]
fn assert_same(sample: &Sample, change: &str, bytes: impl AsRef<[u8]>) {
    for name in [sample.path.to_str().unwrap(), "WRONG.NON", "wrong.nin", "none"] {
        let (path, kind) = (sample.path.display(), sample.puzzle.kind());
        let options = ReadOptions { kind: (name == "wrong.nin").then_some(kind), ..named(name) };
        let (documents, format) = format::read_with_format(bytes.as_ref(), &options)
            .unwrap_or_else(|error| panic!("{path}, {change}: {error}"));
        let [Document { mut puzzle, .. }] = documents.try_into().unwrap();
        if let Puzzle::Binary(binary) = &mut puzzle {
            binary.distinct_lines.take_if(|distinct| *distinct != (format == Format::JankoBinairo));
        }
        assert_eq!((&puzzle, format), (&sample.puzzle, sample.format), "{path}, {change}, {name}");
    }
}

#[test]
fn every_sample_is_recognised() {
    samples().iter().for_each(|sample| assert_same(sample, "as it is", &sample.text));
}

#[test]
fn encodings_make_no_difference() {
    for sample in &samples() {
        let marked = format!("\u{feff}{}", sample.text);
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(bytes).collect()
        };
        for text in [&sample.text, &marked] {
            assert_same(sample, "UTF-8", text);
            assert_same(sample, "UTF-16LE", utf16(text, u16::to_le_bytes));
            assert_same(sample, "UTF-16BE", utf16(text, u16::to_be_bytes));
        }
        let utf32: Vec<u8> = marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect();
        assert_same(sample, "UTF-32", utf32);
        assert_same(sample, "Windows-1252", encoding_rs::WINDOWS_1252.encode(&sample.text).0);
    }
}

#[test]
fn line_ends_and_spacing_make_no_difference() {
    for sample in &samples() {
        let text = &sample.text;
        for end in ["\r\n", "\r", "\r\r\n", "\u{2028}", "  \n", "\t\n"] {
            assert_same(sample, &format!("{end:?}"), text.replace('\n', end));
        }
        assert_same(sample, "no last line end", text.trim_end_matches('\n'));
        assert_same(sample, "blank lines around", format!("\n\n{text}\n\n"));
        assert_same(sample, "a Markdown fence", format!("```text\n{text}```\n"));
        assert_same(sample, "a DOS end of file", format!("{text}\x1a"));
        if ![Format::Puzzlekit, Format::Xml].contains(&sample.format) {
            assert_same(sample, "tabs", text.replace(' ', "\t"));
        }
    }
}

#[test]
fn titles_and_full_width_digits_make_no_difference() {
    let full_width =
        |c: char| c.to_digit(10).and_then(|d| char::from_u32('０' as u32 + d)).unwrap_or(c);
    for sample in &samples() {
        for title in [
            "Puzzle 12, from page 3\n\n",
            "# 2 stars\n",
            "// no. 7\n",
            "お絵かきロジック\n",
            "Width of a cat\n==============\n",
            "The puzzle for Monday morning\n-----------------------------\n\n",
            "2024-05-01\nhttps://example.org/puzzles/1\n",
        ] {
            assert_same(sample, title, format!("{title}{}", sample.text));
        }
        assert_same(sample, "full width", sample.text.chars().map(full_width).collect::<String>());
    }
}

#[test]
fn a_spreadsheet_may_pad_and_quote_every_cell() {
    let others = [Format::Xml, Format::Puzzlekit, Format::Olsak, Format::Pzprv3];
    let is_table =
        |it: &&Sample| !others.contains(&it.format) && it.path.extension().unwrap() != "csv";
    for sample in samples().iter().filter(is_table) {
        let rows = sample.text.lines().map(str::split_whitespace);
        let width = rows.clone().map(Iterator::count).max().unwrap();
        for delimiter in [",", ";", "\t"] {
            let row = |cells: std::str::SplitWhitespace| {
                let cells = cells.chain(std::iter::repeat("")).take(width);
                let quoted = cells.map(|cell| format!("\"{}\"", cell.replace('"', "\"\"")));
                quoted.collect::<Vec<_>>().join(delimiter) + "\r\n"
            };
            assert_same(sample, delimiter, rows.clone().map(row).collect::<String>());
        }
    }
}

#[test]
fn keys_may_be_in_upper_case() {
    let has_keys = |sample: &&Sample| {
        [Format::Grid, Format::Non, Format::Pzprv3, Format::Xml].contains(&sample.format)
    };
    for sample in samples().iter().filter(has_keys) {
        assert_same(sample, "upper case", sample.text.to_uppercase());
    }
}

#[test]
fn titles_keep_their_own_characters() {
    let text = "title \"第１問\"\nwidth １\nheight １\nrows\n１\ncolumns\n１\n";
    assert_eq!(one(text).metadata.title, "第１問");
    let title = |bytes: &[u8]| format::read(bytes, &named("")).unwrap().remove(0).metadata.title;
    assert_eq!(title(b"title Caf\xe9 \x80\nwidth 1\nheight 1\ngoal 1\n"), "Café €");
    assert_eq!(title(b"title \xc3\xa9 \xe9\nwidth 1\nheight 1\ngoal 1\n"), "é é");
    let xml = b"<?xml version='1.0' encoding='koi8-r'?><puzzle><title>\xeb\xcf\xd4</title>\
        <solution><image>|X|</image></solution></puzzle>";
    assert_eq!(title(xml), "Кот");
}

#[track_caller]
fn assert_titles(label: &str, is_named: bool, titles: &[&str]) {
    let encoding = format::Encoding::from_name(label).filter(|_| is_named);
    let codec = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
    let read_back = |title: &&str| {
        let text = format!("title {title}\nwidth 1\nheight 1\ngoal 1\n");
        let options = ReadOptions { encoding, ..ReadOptions::default() };
        format::read(&codec.encode(&text).0, &options).unwrap().remove(0).metadata.title
    };
    assert_eq!(titles.iter().map(read_back).collect::<Vec<_>>(), titles);
}

#[test]
fn the_code_pages_of_other_scripts_are_detected() {
    assert_titles("shift_jis", false, &["お絵かきロジック", "ネコ", "第１問 富士山", "表と桜の花"]);
    assert_titles("euc-jp", false, &["お絵かきロジック"]);
    assert_titles("gbk", false, &["数织游戏", "第一题 大熊猫", "中国的长城"]);
    assert_titles("big5", false, &["第一題 大熊貓"]);
    assert_titles("euc-kr", false, &["네모네모 로직"]);
    assert_titles("windows-1251", false, &["Японский кроссворд", "Кошка", "Дом у реки"]);
    assert_titles("windows-1253", false, &["Ελληνικό σταυρόλεξο"]);
    assert_titles("koi8-r", false, &["Японский кроссворд"]);
}

#[test]
fn western_titles_are_never_taken_for_another_script() {
    let titles = [
        "Größe",
        "Süß",
        "été",
        "Été à Noël",
        "Crème brûlée",
        "Ação",
        "¿Qué?",
        "¡Olé!",
        "Hääyö",
        "Þýðing",
        "Blåbær",
        "© 2020 Zoë",
        "«Île»",
        "Un “Ça”",
        "½ × ¾",
        "§§ 3–5",
        "À bientôt…",
        "ÄÖÜ",
    ];
    assert_titles("windows-1252", false, &titles);
    let board = encoding_rs::WINDOWS_1252.encode("1···\n··0·\n····\n·1··\n").0;
    assert_eq!(format::read(&board, &named("")).unwrap(), [one("1...\n..0.\n....\n.1..\n")]);
}

#[test]
fn a_named_encoding_settles_what_is_too_short_to_detect() {
    assert_titles("shift_jis", true, &["猫"]);
    // These bytes are UTF-8 too.
    assert_titles("gbk", true, &["小猫"]);
    assert_titles("windows-1250", true, &["Kočka"]);
    let error = format::read(b"width \x82\x50\nheight 1\n", &named("")).err();
    assert!(error.is_some_and(|error| error.remedies() == [Remedy::NameEncoding]));
}

#[test]
fn full_width_digits_are_read_in_a_legacy_code_page() {
    let text = "横３ 縦１\n３ １\n１ １\n１\n０\n１\n";
    for codec in [encoding_rs::SHIFT_JIS, encoding_rs::EUC_JP, encoding_rs::GBK] {
        assert_eq!(format::read(&codec.encode(text).0, &named("a.nin")), read("3x1:1//1/1.1"));
    }
}

//! ROFL's sections. Files of a released version must open for good: never edit those fixtures.

use super::*;

const TWO_DOTS: &str = "gridwright 1\nkind nonogram\nsize 3x2\n\
    title Two dots\nauthor Gridwright\ncopyright © Gridwright\nlicense MIT OR Apache-2.0\n\
    source Gridwright's fixtures\ndescription Two dots\ndescription and a post.\n\
    palette\n. #e0f0ff\na #d02020\nb #804000\ngivens\n???\n??b\npicture\n.ab\na.b\n";

fn stored(version: u8) -> Vec<u8> {
    fs::read(fixtures().join(format!("rofl/version-{version}.rofl"))).unwrap()
}

#[test]
fn every_section_of_each_version_means_what_it_always_did() {
    for version in [1, 2] {
        assert_eq!(format::rofl::decode(&stored(version)), Ok((one(TWO_DOTS), vec![0, 255, 128])));
    }
}

#[test]
fn a_file_may_hold_more_texts_or_fewer_than_are_known() {
    let texts =
        |section: &[u8]| format::rofl::decode(&[&stored(1), section].concat()).unwrap().0.metadata;
    assert_eq!(texts(b"t\x02\x01A").title, "A");
    assert_eq!(texts(b"t\x09\0\0\0\0\0\x01F\x01G").description, "F");
}

#[test]
fn a_file_with_givens_shows_whether_it_is_whole() {
    let whole = fs::read(fixtures().join("rofl/version-2-ended.rofl")).unwrap();
    assert_eq!(format::write(&[one(TWO_DOTS)], Format::Rofl).unwrap(), whole);
    assert_eq!(format::rofl::decode(&whole).unwrap().0, one(TWO_DOTS));
    assert!((0..whole.len()).all(|length| format::rofl::decode(&whole[..length]).is_err()));
}

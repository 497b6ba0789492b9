//! The contest formats. In the cases, `/` stands for a line break.

use crate::{Ran, piped};

fn judge(name: &str, input: &str) -> Ran {
    piped(&["judge", name], &input.replace('/', "\n"))
}

#[test]
fn each_contest_prints_its_answer_and_nothing_else() {
    for (name, input, answer) in [
        ("cf534f", "3 4/1 0 1/2 2 2 2", "****/..../****"),
        ("cf534f", "1 2/2/1 1", "-1"),
        ("p10419", "2/0_/__", "01/10"),
        ("p10419", "4/0101/____/0101/____", "-1"),
        ("cross-sum", "1/2 3/0 1 1/2 4 4/5 6 3", "/5 6"),
        ("cross-sum", "2 1 2 2 4 0 1 2 2 4 9", "-1/9"),
        ("ural1519", "4 4/..../..../..../....", "6"),
        ("ural1519", "2 2/**/**", "0"),
        ("betsy", "1", "1"),
        ("betsy", "5", "86"),
        ("timus1508", "6 1/4/??????", "??XX??"),
        ("timus1508", "3 0//???", "..."),
        ("timus1508", "3 1/2/?.?", "Impossible"),
        ("paint", "X....._X/2 3 1", "XXX____X"),
    ] {
        let ran = judge(name, input);
        let expected = answer.replace('/', "\n") + "\n";
        assert_eq!((ran.status, ran.out, ran.err), (0, expected, String::new()), "{name} {input}");
    }
}

#[test]
fn bad_input_is_named_by_its_line() {
    for (name, input, cause) in [
        ("cf534f", "1 2/1/1", "line 3"),
        ("cross-sum", "1/1 2/2 7", "line 3"),
        ("betsy", "0", "from 1 to 64"),
        ("betsy", "3 3", "line 1"),
        ("timus1508", "4 1/2/???", "line 3: expected 4 cells, found 3"),
        ("timus1508", "3 1/0/???", "line 2"),
        ("paint", "..é./1 1", "as cell 3"),
        ("paint", "..../99999999999 1", "ends before"),
    ] {
        let ran = judge(name, input);
        assert!(
            ran.status == 2 && ran.out.is_empty() && ran.err.contains(cause),
            "{input}: {}",
            ran.err
        );
    }
}

#[test]
fn a_count_that_cannot_fit_is_status_3() {
    let ran = judge("betsy", "60");
    assert!(ran.status == 3 && ran.err.contains("out of memory"), "{}", ran.err);
}

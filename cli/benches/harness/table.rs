//! The figures, in milliseconds of CPU time unless a column says otherwise.

use crate::sets::Set;
use crate::trial::Row;

pub(crate) fn print_header() {
    println!("Times are in ms: CPU time of whole processes, but for wall and for solving alone.");
    println!("A ratio is a peer's total over gridwright's, on the same files.\n");
    let columns = ["cases", "total", "median", "worst", "wall", "solving", "peak MB", "ratio"];
    print_line("set", "program", columns.map(String::from), "");
}

pub(crate) fn print_set(set: &Set, rows: &[Row<'_>], each: bool) {
    let mut own = &rows[0];
    for row in rows {
        if row.peer.is_none() {
            own = row;
        }
        let program = match (row.peer, row.format) {
            (Some(peer), _) => peer.name.clone(),
            (None, Some(format)) => format!("gridwright, {format}"),
            (None, None) => "gridwright".into(),
        };
        let mut times: Vec<f64> = row.usages.iter().map(|usage| usage.cpu).collect();
        times.sort_by(f64::total_cmp);
        let (count, total) = (times.len(), times.iter().sum::<f64>());
        let peak = row.usages.iter().map(|usage| usage.peak_bytes).max().unwrap_or(0);
        let columns = [
            count.to_string(),
            milliseconds(total),
            milliseconds((times[(count - 1) / 2] + times[count / 2]) / 2.0),
            milliseconds(times[count - 1]),
            milliseconds(row.usages.iter().map(|usage| usage.wall).sum()),
            row.solving.map(milliseconds).unwrap_or_default(),
            megabytes(peak),
            ratio(row, total, own.usages.iter().map(|usage| usage.cpu).sum()),
        ];
        let remark = match row.usages.iter().filter(|usage| row.gave_up(usage)).count() {
            0 => row.book_bytes.map(|bytes| megabytes(bytes) + " MB of PDF").unwrap_or_default(),
            unfinished => format!("{unfinished} UNFINISHED, counted as far as they ran"),
        };
        print_line(&set.name, &program, columns, &remark);
        for (((name, _), usage), ours) in
            set.cases.iter().zip(&row.usages).zip(&own.usages).filter(|_| each)
        {
            let mut columns: [String; 8] = Default::default();
            (columns[1], columns[4]) = (milliseconds(usage.cpu), milliseconds(usage.wall));
            (columns[6], columns[7]) =
                (megabytes(usage.peak_bytes), ratio(row, usage.cpu, ours.cpu));
            print_line("", name, columns, if row.gave_up(usage) { "UNFINISHED" } else { "" });
        }
    }
}

fn print_line(set: &str, program: &str, columns: [String; 8], remark: &str) {
    let columns = columns.map(|column| format!("{column:>9}")).concat();
    println!("{}", format!("{set:<14} {program:<22}{columns}  {remark}").trim_end());
}

fn ratio(row: &Row<'_>, seconds: f64, own_seconds: f64) -> String {
    row.peer.map(|_| format!("{:.2}x", seconds / own_seconds)).unwrap_or_default()
}

fn milliseconds(seconds: f64) -> String {
    format!("{:.*}", if seconds < 0.1 { 2 } else { 0 }, seconds * 1e3)
}

fn megabytes(bytes: u64) -> String {
    format!("{:.1}", bytes as f64 / 1e6)
}

//! The time that a frame takes on a large colour puzzle, and how soon Cancel stops the solver.
//!
//! A frame is all that the UI thread does but talk to the graphics driver: input, layout, painting
//! and tessellation. `gui/smoke.sh idle` measures the real window at rest.

use std::time::{Duration, Instant};

use egui::{Context, Event, Key, Modifiers, PointerButton, Pos2, RawInput, Rect, pos2, vec2};
use gridwright_core::{Cell, Size};
use gridwright_gui::App;
use gridwright_host::document::{Colour, Document, Grid, Nonogram, Puzzle};
use gridwright_host::format::{self, Format};

const FRAMES: usize = 120;
const FRAME_TIME: Duration = Duration::from_micros(16_667);

struct Window {
    context: Context,
    app: App,
    start: Instant,
}

impl Window {
    fn new(colour_of: impl Fn(Cell) -> u8, size: Size, colours: u8) -> Self {
        let shade = |place: u8| Colour([97, 59, 151].map(|step: u8| !step.wrapping_mul(place)));
        let nonogram = Nonogram::from_picture(
            Grid::from_fn(size, colour_of),
            (0..=colours).map(shade).collect(),
        );
        let text =
            format::write(&[Document::new(Puzzle::Nonogram(nonogram))], Format::Grid).unwrap();
        let context = Context::default();
        let mut window = Self { app: App::new(&context, None), context, start: Instant::now() };
        window.frame(vec![Event::Paste(String::from_utf8(text).unwrap())]);
        assert!(window.app.document().is_some());
        window
    }

    fn frame(&mut self, events: Vec<Event>) -> Duration {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1920.0, 1080.0)));
        let time = Some(self.start.elapsed().as_secs_f64());
        let start = Instant::now();
        let input = RawInput { screen_rect, time, events, ..RawInput::default() };
        let mut output = self.context.run_ui(input, |ui| self.app.show(ui));
        std::hint::black_box(
            self.context.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point),
        );
        output.drop_without_applying_deltas();
        start.elapsed()
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        let event =
            |pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers };
        self.frame(vec![event(true), event(false)]);
        self.frame(Vec::new());
    }

    /// Draws at 60 frames a second with the pointer moving over the board.
    fn measure(&mut self, name: &str) {
        let mut times: Vec<_> = (0..FRAMES)
            .map(|frame| {
                let took = self.frame(vec![Event::PointerMoved(pointer(frame))]);
                std::thread::sleep(FRAME_TIME.saturating_sub(took));
                took
            })
            .collect();
        report(name, &mut times);
    }
}

fn pointer(frame: usize) -> Pos2 {
    pos2(900.0 + 3.0 * frame as f32, 600.0 + frame as f32)
}

fn report(name: &str, times: &mut [Duration]) {
    times.sort();
    let at = |percent: usize| times[(times.len() - 1) * percent / 100].as_secs_f64() * 1000.0;
    println!(
        "{name:<34} median {:5.2} ms   95% {:5.2} ms   worst {:5.2} ms",
        at(50),
        at(95),
        at(100)
    );
}

/// Wavy bands of 24 colours, about 60 blocks to a row.
fn landscape(cell: Cell) -> u8 {
    let (x, y) = (cell.column() as f32, cell.row() as f32);
    let height = y / 9.0 + 3.0 * (x / 13.0).sin() + 2.0 * (x / 31.0 + y / 17.0).cos() + 6.0;
    height as u8 % 25
}

/// Sparse noise, which no solver finishes.
fn noise(cell: Cell) -> u8 {
    let seed = (cell.row() << 16 | cell.column()) as u64;
    let mixed =
        (0..3).fold(seed, |bits, _| (bits ^ bits >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15));
    if mixed >> 62 == 0 { (mixed >> 8) as u8 % 4 + 1 } else { 0 }
}

fn frames() {
    let mut window = Window::new(landscape, Size::of::<384, 216>(), 24);
    for (view, zoom_steps) in [("fitted", 0), ("zoomed in", 6)] {
        (0..zoom_steps).for_each(|_| window.press(Modifiers::COMMAND, Key::Plus));
        window.press(Modifiers::COMMAND, Key::Num2);
        window.measure(&format!("{view}, playing"));
        window.press(Modifiers::COMMAND, Key::Num1);
        window.measure(&format!("{view}, editing"));
        let button = |pressed| Event::PointerButton {
            pos: pointer(0),
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        };
        window.frame(vec![button(true)]);
        window.measure(&format!("{view}, painting"));
        window.frame(vec![button(false)]);
        window.press(Modifiers::COMMAND, Key::Z);
        window.press(Modifiers::COMMAND, Key::Num3);
        window.measure(&format!("{view}, solving"));
        window.press(Modifiers::NONE, Key::End);
        window.measure(&format!("{view}, jumping to the end"));
    }
}

/// From the key to the end of the solver's thread, which Linux lists under `/proc`.
fn cancelling() {
    let threads = || std::fs::read_dir("/proc/self/task").map(Iterator::count).ok();
    let Some(at_rest) = threads() else { return };
    let mut window = Window::new(noise, Size::of::<384, 216>(), 4);
    let mut times = Vec::new();
    for round in 0..10 {
        window.press(Modifiers::COMMAND, Key::Num3);
        window.press(Modifiers::NONE, Key::End);
        for _ in 0..5 + 6 * round {
            window.frame(Vec::new());
            std::thread::sleep(FRAME_TIME);
        }
        assert!(threads() > Some(at_rest), "the solver is at work");
        let start = Instant::now();
        window.press(Modifiers::NONE, Key::Escape);
        while threads() > Some(at_rest) {
            std::thread::sleep(Duration::from_micros(200));
        }
        times.push(start.elapsed());
        window.press(Modifiers::COMMAND, Key::Num2);
    }
    report("cancelling a hard solve", &mut times);
}

fn main() {
    println!("A 384 x 216 colour nonogram in a window of 1920 x 1080");
    cancelling();
    frames();
}

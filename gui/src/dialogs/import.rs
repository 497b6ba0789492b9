//! Turning a picture into a nonogram, with a live preview.

use std::sync::Arc;

use egui::{Context, Slider, Ui};
use gridwright_host::document::{Document, Puzzle};
use gridwright_host::picture::{Background, Image, ImportError, ImportOptions};

use super::{Dialog, confirm, preview_area};
use crate::action::Action;
use crate::canvas::Overlay;
use crate::families;
use crate::look::Theme;
use crate::look::widgets::complain;
use crate::look::words::dimensions;
use crate::model::{ModeName, Opened};
use crate::modes::verdict::LiveVerdict;
use crate::task::Task;

type Converted = Result<(Arc<Images>, Document), ImportError>;

/// A picture, and the pixel art of which it is an enlargement, if it is one.
struct Images {
    whole: Image,
    cells: Option<Image>,
}

/// What the controls say.
#[derive(Clone, Default, PartialEq)]
struct Choices {
    options: ImportOptions,
    ignores_cells: bool,
}

impl Images {
    fn chosen(&self, choices: &Choices) -> &Image {
        self.cells.as_ref().filter(|_| !choices.ignores_cells).unwrap_or(&self.whole)
    }
}

pub(crate) struct Import {
    title: String,
    choices: Choices,
    /// The last conversion, and the choices that it was made with.
    preview: Option<(Choices, Converted)>,
    converting: Option<(Choices, Task<Converted>)>,
    verdict: Option<LiveVerdict>,
}

fn convert(images: Arc<Images>, choices: &Choices) -> Converted {
    let nonogram = images.chosen(choices).to_nonogram(&choices.options)?;
    Ok((images, Document::new(Puzzle::Nonogram(nonogram))))
}

impl Import {
    pub(crate) fn new(context: &Context, title: String, bytes: Vec<u8>) -> Self {
        let task = Task::spawn(context, move |reporter| {
            reporter.send(Image::decode(&bytes).and_then(|whole| {
                let images = Images { cells: whole.before_enlarging(), whole };
                convert(images.into(), &Choices::default())
            }));
        });
        Self {
            title,
            converting: Some((Choices::default(), task)),
            choices: Choices::default(),
            preview: None,
            verdict: None,
        }
    }

    /// One conversion runs at a time, and the next starts with the choices as they are by then.
    fn refresh(&mut self, context: &Context) {
        if let Some((choices, task)) = &mut self.converting
            && let Some(converted) = task.next()
        {
            self.verdict = converted
                .as_ref()
                .ok()
                .map(|(_, document)| LiveVerdict::start(context, document.clone().into()));
            (self.preview, self.converting) = (Some((choices.clone(), converted)), None);
        }
        if let (Some((used, Ok((images, _)))), None) = (&self.preview, &self.converting)
            && *used != self.choices
        {
            let (images, choices) = (images.clone(), self.choices.clone());
            let task =
                Task::spawn(context, move |reporter| reporter.send(convert(images, &choices)));
            self.converting = Some((self.choices.clone(), task));
        }
        self.verdict.iter_mut().for_each(LiveVerdict::refresh);
    }
}

fn controls(ui: &mut Ui, choices: &mut Choices, images: &Images, document: &Document) {
    if let Some(cells) = &images.cells {
        let mut uses_cells = !choices.ignores_cells;
        if ui
            .checkbox(
                &mut uses_cells,
                format!("It is pixel art of {} cells", dimensions(cells.size())),
            )
            .changed()
        {
            *choices = Choices { ignores_cells: !uses_cells, ..Choices::default() };
        }
    }
    let (image, options) = (images.chosen(choices), &mut choices.options);
    ui.spacing_mut().slider_width = 120.0;
    let size = options.size.unwrap_or(document.puzzle.size());
    let mut side = size.width().max(size.height());
    let sides = Slider::new(&mut side, 5..=200).clamping(egui::SliderClamping::Edits);
    if ui.add(sides.text("Longer side")).changed() {
        options.size = Some(image.size_with_longer_side(side));
    }
    let used = if let Puzzle::Nonogram(nonogram) = &document.puzzle {
        nonogram.palette.len() - 1
    } else {
        1
    };
    let mut colours = options.colours.unwrap_or(used).max(1);
    if ui.add(Slider::new(&mut colours, 1..=63).logarithmic(true).text("Colours")).changed() {
        (options.colours, options.threshold) = (Some(colours), None);
    }
    let mut threshold = options.threshold.unwrap_or(128);
    if ui.add(Slider::new(&mut threshold, 0..=255).text("Threshold")).changed() {
        options.threshold = Some(threshold);
    }
    let mut follows_edges = options.background == Background::Edges;
    ui.checkbox(&mut follows_edges, "The edges show the background");
    options.background = if follows_edges { Background::Edges } else { Background::White };
}

impl Dialog for Import {
    fn title(&self) -> String {
        "Import a picture".into()
    }

    fn width(&self) -> f32 {
        600.0
    }

    fn body(&mut self, ui: &mut Ui) -> Option<Action> {
        self.refresh(ui);
        match self.preview.as_ref().map(|(_, converted)| converted) {
            None => drop(ui.weak("Reading the picture…")),
            Some(Err(error)) => complain(ui, error),
            Some(Ok((images, document))) => {
                let area = preview_area(ui);
                let doubts =
                    self.verdict.as_ref().map(|verdict| verdict.overlay(Theme::of_board(ui)));
                let overlay = Overlay { is_finished: true, ..doubts.unwrap_or_default() };
                families::thumbnail(ui.painter(), area, &document.puzzle, overlay);
                ui.horizontal_top(|ui| {
                    ui.vertical(|ui| controls(ui, &mut self.choices, images, document));
                    ui.add_space(10.0);
                    ui.vertical(|ui| {
                        ui.weak(families::summary_of(&document.puzzle));
                        LiveVerdict::show(self.verdict.as_ref(), ui);
                    });
                });
                self.refresh(ui);
            }
        }
        None
    }

    fn buttons(&mut self, ui: &mut Ui) -> Option<Action> {
        let ready = self.preview.as_ref().and_then(|(_, converted)| converted.as_ref().ok());
        let is_confirmed = confirm(ui, "Import", ready.is_some() && self.converting.is_none());
        let mut document = ready.filter(|_| is_confirmed)?.1.clone();
        document.metadata.title = self.title.clone();
        Some(Opened { is_unsaved: true, ..Opened::new(document, ModeName::Edit) }.into())
    }
}

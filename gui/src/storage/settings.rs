//! What is remembered from one run to the next: options, recent files and the library's folders.

use std::path::{Path, PathBuf};

use egui::ThemePreference;
use gridwright_core::{Difficulty, Size};
use gridwright_host::document::Kind;

use super::entries::Entries;
use crate::model::{DIFFICULTIES, PuzzleChoice, Switch, Switches};
use crate::task::Queue;

const MOST_RECENT: usize = 8;

/// Each theme's name in the file.
const THEMES: [(ThemePreference, &str); 3] = [
    (ThemePreference::System, "system"),
    (ThemePreference::Light, "light"),
    (ThemePreference::Dark, "dark"),
];

pub(crate) struct Settings {
    file: Option<PathBuf>,
    entries: Entries,
    writes: Queue,
}

impl Settings {
    pub(crate) fn load(folder: Option<&Path>) -> Self {
        let file = folder.map(|folder| folder.join("settings.txt"));
        let entries = file.as_deref().map(Entries::load).unwrap_or_default();
        Self { file, entries, writes: Queue::default() }
    }

    pub(crate) fn theme(&self) -> ThemePreference {
        let stored = self.entries.values("theme").last().unwrap_or_default();
        let known = THEMES.iter().find(|(_, name)| name.eq_ignore_ascii_case(stored));
        known.map(|&(theme, _)| theme).unwrap_or_default()
    }

    pub(crate) fn set_theme(&mut self, theme: ThemePreference) {
        let name = THEMES.iter().find(|entry| entry.0 == theme).map(|entry| entry.1);
        self.change(move |entries| entries.set("theme", name));
    }

    pub(crate) fn recent(&self) -> Vec<PathBuf> {
        self.entries.paths("recent")
    }

    pub(crate) fn remember(&mut self, file: &Path) {
        let file = file.to_owned();
        self.change(move |entries| {
            let earlier = entries.paths("recent");
            let recent = [&file].into_iter().chain(earlier.iter().filter(|other| **other != file));
            entries.set("recent", recent.filter_map(|file| file.to_str()).take(MOST_RECENT));
        });
    }

    pub(crate) fn switches(&self) -> Switches {
        Switches::from_fn(|switch| {
            let (key, _, at_first) = switch.facts();
            match self.entries.values(key).last() {
                Some("on") => true,
                Some("off") => false,
                _ => at_first,
            }
        })
    }

    pub(crate) fn toggle(&mut self, switch: Switch) {
        let value = if self.switches().is_on(switch) { "off" } else { "on" };
        self.change(move |entries| entries.set(switch.facts().0, [value]));
    }

    pub(crate) fn puzzle_choice(&self) -> PuzzleChoice {
        let stored = self.entries.values("new-puzzle").last().and_then(|text| {
            let [kind, width, height, level] = Vec::from_iter(text.split(' ')).try_into().ok()?;
            let (difficulty, _) =
                DIFFICULTIES.into_iter().find(|(_, name)| name.eq_ignore_ascii_case(level))?;
            let size = Size::new(width.parse().ok()?, height.parse().ok()?)?;
            Some(PuzzleChoice { kind: Kind::from_name(kind)?, size, difficulty })
        });
        let size = Size::of::<10, 10>();
        stored.unwrap_or(PuzzleChoice { kind: Kind::Nonogram, size, difficulty: Difficulty::Easy })
    }

    pub(crate) fn set_puzzle_choice(
        &mut self,
        PuzzleChoice { kind, size, difficulty }: PuzzleChoice,
    ) {
        let level =
            DIFFICULTIES.iter().find(|entry| entry.0 == difficulty).map_or("", |entry| entry.1);
        let text = format!("{kind} {} {} {}", size.width(), size.height(), level.to_lowercase());
        self.change(move |entries| entries.set("new-puzzle", [&text]));
    }

    /// The folders and the files of many puzzles that were added to the library.
    pub(crate) fn collections(&self) -> Vec<PathBuf> {
        self.entries.paths("library")
    }

    pub(crate) fn set_in_library(&mut self, path: &Path, is_in: bool) {
        let path = path.to_owned();
        self.change(move |entries| {
            let mut paths = entries.paths("library");
            paths.retain(|other| *other != path);
            paths.extend(is_in.then(|| path.clone()));
            entries.set("library", paths.iter().filter_map(|path| path.to_str()));
        });
    }

    pub(crate) fn is_writing(&self) -> bool {
        self.writes.is_busy()
    }

    /// Changes the file as it is now, since another window may have written it.
    fn change(&mut self, change: impl Fn(&mut Entries) + Send + 'static) {
        change(&mut self.entries);
        let Some(file) = self.file.clone() else { return };
        self.writes.push(move || {
            let mut stored = Entries::load(&file);
            change(&mut stored);
            // Settings that cannot be stored still hold for this run, and are not worth an alarm.
            let _ = stored.store(&file);
        });
    }
}

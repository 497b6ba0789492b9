//! What is remembered from one run to the next: the theme and the recent files.

use std::path::{Path, PathBuf};

use egui::ThemePreference;

use super::entries::Entries;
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

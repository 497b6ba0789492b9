//! What is remembered from one run to the next: the theme and the recent files.

use std::path::{Path, PathBuf};

use egui::ThemePreference;
use gridwright_host::files::write_atomically;

const MOST_RECENT: usize = 8;

#[derive(Default)]
pub(crate) struct Settings {
    file: Option<PathBuf>,
    theme: ThemePreference,
    recent: Vec<PathBuf>,
}

impl Settings {
    pub(crate) const THEMES: [(ThemePreference, &str); 3] = [
        (ThemePreference::System, "System"),
        (ThemePreference::Light, "Light"),
        (ThemePreference::Dark, "Dark"),
    ];

    pub(crate) fn load(folder: Option<&Path>) -> Self {
        let mut settings =
            Self { file: folder.map(|folder| folder.join("settings.txt")), ..Self::default() };
        let text = settings.file.as_ref().and_then(|file| std::fs::read_to_string(file).ok());
        for (key, value) in text.unwrap_or_default().lines().filter_map(|line| line.split_once(' '))
        {
            match (key, Self::THEMES.iter().find(|(_, name)| *name == value)) {
                ("theme", Some(&(theme, _))) => settings.theme = theme,
                ("recent", _) => settings.recent.push(value.into()),
                _ => {}
            }
        }
        settings
    }

    pub(crate) fn theme(&self) -> ThemePreference {
        self.theme
    }

    pub(crate) fn set_theme(&mut self, theme: ThemePreference) {
        self.theme = theme;
        self.store();
    }

    pub(crate) fn recent(&self) -> &[PathBuf] {
        &self.recent
    }

    pub(crate) fn remember(&mut self, file: &Path) {
        self.recent.retain(|other| other != file);
        self.recent.insert(0, file.into());
        self.recent.truncate(MOST_RECENT);
        self.store();
    }

    /// Settings that cannot be stored still hold for this run, and are not worth an alarm.
    fn store(&self) {
        let theme = Self::THEMES.iter().filter(|(theme, _)| *theme == self.theme);
        let theme = theme.map(|(_, name)| format!("theme {name}\n"));
        let recent =
            self.recent.iter().filter_map(|file| Some(format!("recent {}\n", file.to_str()?)));
        if let Some(file) = &self.file {
            let _ = file.parent().map(std::fs::create_dir_all);
            let _ = write_atomically(file, theme.chain(recent).collect::<String>().as_bytes());
        }
    }
}

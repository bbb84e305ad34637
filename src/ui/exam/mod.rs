//! A mock exam: questions in any order, with no hint or verdict until it is handed in.

mod results;
mod screen;
mod setup;
mod writing;

use std::sync::Arc;

use self::writing::Writing;
use super::screen::{Context, Screen};
use super::widgets::Page;
use crate::course::exercise::Exercise;
use crate::study::paper::{self, Entry, Marked, OpenExam, Sitting};
use crate::study::progress::{Merit, Store, Time};
use crate::text::InputError;
use crate::workbench::challenge::Challenge;

const ABOUT: &str = "There are no hints or verdicts until you hand in. Answer in any order. Your answers are \
    saved as you type, so you can leave, or lose your connection, and go on later. The clock runs only \
    while the exam is open, and if it is open in several tutors, only in the one that you used last.";

struct Item {
    exercise: Exercise,
    lesson: String,
    marks: usize,
    challenge: Option<Arc<Challenge>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Writing,
    Results,
    /// Another tutor has put it away, and its results are not to be had.
    Gone,
}

struct Exam {
    open: OpenExam,
    stage: Stage,
    items: Vec<Item>,
    /// For each question, so that undo lasts while others are answered.
    writings: Vec<Writing>,
    /// For each question, once it is handed in.
    marked: Vec<Marked>,
    is_confirming: bool,
    /// When the clock was last read.
    read_at: Time,
    page: Page,
    /// The rows above the place to write.
    top: usize,
    /// The exam to start once these results are closed.
    next: Option<Sitting>,
}

/// The exam that was left open, or else the screen that starts one.
pub(super) fn open(context: &Context) -> Box<dyn Screen> {
    match left_open(context) {
        Ok(Some(exam)) => Box::new(exam),
        other => Box::new(setup::Setup::new(context, other.err())),
    }
}

/// A new exam, after whatever has been left open.
pub(super) fn begin(new: Sitting, context: &mut Context) -> Result<Box<dyn Screen>, InputError> {
    Ok(match left_open(context) {
        Ok(Some(exam)) if exam.stage == Stage::Writing => {
            context.store.news =
                Some("This is the exam that you left open. Hand it in to start another.".into());
            Box::new(exam)
        }
        Ok(Some(results)) => {
            context.store.news =
                Some("These are the results of your last exam. Esc starts the new one.".into());
            Box::new(Exam { next: Some(new), ..results })
        }
        Ok(None) => Box::new(Exam::new(OpenExam::new(new), context)?),
        Err(obstacle) => Box::new(setup::Setup::new(context, Some(obstacle))),
    })
}

fn left_open(context: &Context) -> Result<Option<Exam>, InputError> {
    let open = match &context.unsaved_exam {
        Some(unsaved) => Some(unsaved.clone()),
        None => OpenExam::load(&context.store)?,
    };
    open.map(|open| Exam::new(open, context)).transpose()
}

impl Exam {
    fn new(mut open: OpenExam, context: &Context) -> Result<Self, InputError> {
        let item = |entry: &Entry| {
            let spec = context.course.exercise(&entry.exercise)?;
            let lesson = context.course.lesson(spec.lesson_id())?;
            Ok(Item {
                exercise: spec.draw(entry.seed)?,
                lesson: lesson.title.clone(),
                marks: paper::marks(spec),
                challenge: spec.challenge().cloned(),
            })
        };
        let entries = &open.sitting.entries;
        let items: Vec<_> = entries.iter().map(item).collect::<Result<_, InputError>>()?;
        let writing = |(entry, item): (&Entry, &Item)| {
            Writing::new(&entry.answer, item.challenge.as_ref().map(|challenge| &*challenge.start))
        };
        let writings = entries.iter().zip(&items).map(writing).collect();
        open.claim_clock();
        let mut exam = Self {
            open,
            stage: Stage::Writing,
            items,
            writings,
            marked: Vec::new(),
            is_confirming: false,
            read_at: context.store.now(),
            page: Page::default(),
            top: 0,
            next: None,
        };
        exam.follow_the_sitting();
        Ok(exam)
    }

    fn entry(&self) -> &Entry {
        &self.open.sitting.entries[self.open.sitting.current]
    }

    fn writing(&self) -> &Writing {
        &self.writings[self.open.sitting.current]
    }

    fn writing_mut(&mut self) -> &mut Writing {
        &mut self.writings[self.open.sitting.current]
    }

    fn show(&mut self, question: usize) {
        (self.open.sitting.current, self.page) = (question, Page::default());
    }

    /// Copies what is being written into the sitting.
    fn note_answer(&mut self, now: Time) {
        let current = self.open.sitting.current;
        let (entry, writing) =
            (&mut self.open.sitting.entries[current], &mut self.writings[current]);
        if self.stage == Stage::Writing && entry.answer != writing.answer() {
            writing.take_versions().iter().for_each(|text| entry.keep_version(text, now));
            entry.answer = writing.answer();
        }
    }

    /// Reads or saves the exam, and shows whatever that has brought from another tutor.
    fn sync(&mut self, how: fn(&mut OpenExam, &mut Store), context: &mut Context) {
        self.note_answer(context.store.now());
        how(&mut self.open, &mut context.store);
        self.follow_the_sitting();
    }

    fn follow_the_sitting(&mut self) {
        let sitting = &self.open.sitting;
        let stage = match (sitting.is_handed_in, self.open.is_closed()) {
            (true, _) => Stage::Results,
            (false, true) => Stage::Gone,
            (false, false) => Stage::Writing,
        };
        let mut has_changed = std::mem::replace(&mut self.stage, stage) != stage;
        for (writing, entry) in self.writings.iter_mut().zip(&sitting.entries) {
            if writing.answer() != entry.answer {
                writing.replace(&entry.answer);
                has_changed |= writing.answer() == entry.answer;
            }
        }
        if has_changed && stage == Stage::Results {
            let mark = |(entry, item): (&Entry, &Item)| {
                Marked::new(item.marks, &item.exercise, &entry.answer)
            };
            self.marked = sitting.entries.iter().zip(&self.items).map(mark).collect();
            self.page = Page::default();
        }
    }

    /// Says that the answer can't be read, without a word on whether it is right.
    fn obstacle(&self) -> Option<String> {
        let (at, answer) = (self.open.sitting.current, &self.entry().answer);
        let item = Some(&self.items[at]).filter(|_| !answer.trim().is_empty())?;
        let key = &item.exercise.key;
        let cause = match &item.challenge {
            Some(challenge) => challenge.read(answer).err()?.to_string(),
            None => (key.follow_up(answer).is_none() && key.judge(answer).is_err())
                .then(|| format!("Type {}.", key.form()))?,
        };
        Some(format!("Your answer to question {} can't be read yet. {cause}", at + 1))
    }

    /// Another tutor may have added answers, or handed it in already.
    fn hand_in(&mut self, context: &mut Context) {
        self.sync(OpenExam::catch_up, context);
        if self.stage != Stage::Writing {
            return;
        }
        self.open.sitting.is_handed_in = true;
        self.save(context);
        let (sitting, store) = (&self.open.sitting, &mut context.store);
        for (at, (item, marked)) in self.items.iter().zip(&self.marked).enumerate() {
            sitting.record(at, marked, item.exercise.varies, store);
            // A design outlasts its exam, among the versions of its challenge.
            if item.challenge.is_some() {
                let merit = if marked.is_right { Merit::Right } else { Merit::NotRight };
                store.keep_version(
                    &sitting.entries[at].exercise,
                    &sitting.entries[at].answer,
                    merit,
                );
            }
        }
        store.flush();
    }

    fn answered(&self) -> impl Iterator<Item = bool> {
        self.open.sitting.entries.iter().map(|entry| !entry.answer.trim().is_empty())
    }
}

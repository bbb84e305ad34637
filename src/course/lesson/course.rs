//! Finding lesson files, and putting the lessons in order.

use super::LessonChallenge;
use crate::catalog::Catalog;
use crate::order::Arrange;
use crate::problems;
use crate::text::phrase::series;
use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::{Content, Fault, Lesson, Passed, blocks, lint, markdown};
use crate::course::exercise::Spec;
use crate::text::files::{cause, read_file};
use crate::text::phrase::unknown;
use crate::text::{InputError, Unreadable};

const MAX_FILE_BYTES: u64 = 1 << 20;

#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    BuiltIn,
    /// A folder of lessons, or one lesson file.
    Disk(&'a Path),
}

pub(crate) struct Course {
    pub catalog: Catalog,
    /// In the order of their files' numbers, with each unit kept together.
    pub lessons: Vec<Rc<Lesson>>,
    /// What is wrong with the lessons that were skipped.
    pub faults: Vec<Fault>,
}

/// A file's number, which may be absent, and its lesson's id.
fn split_name(path: &Path) -> (u64, String) {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let numbered =
        stem.split_once('-').and_then(|(number, id)| Some((number.parse().ok()?, id.into())));
    numbered.unwrap_or((u64::MAX, stem.into()))
}

fn is_lesson(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.ends_with(".md") && !name.starts_with('.') && name != "readme.md"
}

fn built_in() -> impl Iterator<Item = (PathBuf, Cow<'static, str>)> {
    super::built_in::files().into_iter().filter(|(name, _)| is_lesson(name)).map(|(name, text)| {
        let text = if text.contains('\r') { text.replace("\r\n", "\n").into() } else { text };
        (Path::new("lessons").join(name), text)
    })
}

type File = (PathBuf, Result<String, Unreadable>);

impl Source<'_> {
    fn files(self) -> Result<Vec<File>, InputError> {
        let Self::Disk(path) = self else {
            return Ok(built_in().map(|(path, text)| (path, Ok(text.into()))).collect());
        };
        let blame = |error| {
            InputError::new(format!(
                "can't read lessons from {}: {}",
                path.display(),
                cause(&error)
            ))
        };
        let mut paths = vec![path.to_path_buf()];
        if !path.is_file() {
            let entries = path.read_dir().map_err(blame)?;
            paths = entries
                .map(|entry| entry.map(|entry| entry.path()))
                .collect::<Result<_, _>>()
                .map_err(blame)?;
            paths.retain(|path| is_lesson(path));
            paths.sort();
        }
        Ok(paths
            .into_iter()
            .map(|path| (path.clone(), read_file(&path, MAX_FILE_BYTES, true)))
            .collect())
    }
}

fn checked(
    lesson: Lesson,
    text: &str,
    passed: &mut Passed,
) -> Result<Lesson, Vec<(usize, String)>> {
    let faults = lint::check_exercises(&lesson, 1..=1);
    if !faults.is_empty() {
        return Err(faults.into_iter().map(|fault| (fault.line, fault.message)).collect());
    }
    // With `@FILE` it depends on more than its own text.
    if !text.contains('@') && markdown::skimmed_addresses(&lesson.id, text) == lesson.addresses {
        passed.add(&lesson.id, text);
    }
    Ok(lesson)
}

impl Course {
    fn empty() -> Self {
        Self { catalog: problems::built_in(), lessons: Vec::new(), faults: Vec::new() }
    }

    /// The lessons of one source, read but not run.
    pub fn read(source: Source) -> Result<Self, InputError> {
        Self::read_checking(source, None)
    }

    /// With `passed`, a lesson is skipped unless each of its exercises can be drawn.
    fn read_checking(source: Source, mut passed: Option<&mut Passed>) -> Result<Self, InputError> {
        let mut course = Self::empty();
        for (path, text) in source.files()? {
            let (file, id) = (path.display().to_string(), split_name(&path).1);
            let twin = course.lessons.iter().find(|lesson| lesson.id == id);
            let lesson = match (text, twin) {
                _ if !blocks::is_id(&id) => Err(vec![(
                    1,
                    "name the file NN-id.md, with only letters, digits, - and _".into(),
                )]),
                (_, Some(twin)) => Err(vec![(1, format!("{} has the id \"{id}\" too", twin.file))]),
                (Err(cause), _) => Err(vec![(1, format!("can't read it: {cause}"))]),
                (Ok(text), None) => {
                    let folder = path.parent().unwrap_or(&path);
                    let parse = || markdown::parse(&id, &file, &text, folder, &course.catalog);
                    match passed.as_deref_mut() {
                        None => parse(),
                        Some(passed) if passed.has(&id, &text) => {
                            passed.add(&id, &text);
                            markdown::skim(&id, &file, text.into(), &course.catalog)
                                .map_err(|flaw| vec![flaw])
                        }
                        Some(passed) => parse().and_then(|lesson| checked(lesson, &text, passed)),
                    }
                }
            };
            match lesson {
                Ok(lesson) => course.lessons.push(Rc::new(lesson)),
                Err(flaws) => {
                    course.faults.extend(flaws.into_iter().map(|(line, message)| Fault {
                        file: file.clone(),
                        line,
                        message,
                    }))
                }
            }
        }
        Ok(course)
    }

    fn skim_built_in() -> Result<Self, InputError> {
        let course = Self::empty();
        let lessons = built_in().map(|(path, text)| {
            let lesson = markdown::skim(
                &split_name(&path).1,
                &path.display().to_string(),
                text,
                &course.catalog,
            );
            lesson.map(Rc::new).map_err(|(_, message)| InputError::new(message))
        });
        Ok(Self { lessons: lessons.collect::<Result<_, _>>()?, ..course })
    }

    /// The built-in lessons with those of `folder`, which replace any of the same id. One of
    /// those is skipped unless each of its exercises can be drawn.
    pub fn load(folder: Option<(&Path, Passed)>) -> Result<Self, InputError> {
        let mut course = Self::skim_built_in()?;
        if let Some((folder, mut passed)) = folder {
            let added = Self::read_checking(Source::Disk(folder), Some(&mut passed))?;
            passed.save();
            course.lessons.retain(|own| added.lessons.iter().all(|lesson| lesson.id != own.id));
            course.lessons.extend(added.lessons);
            course.faults = added.faults;
        }
        course.lessons.arrange_by_key(|lesson| split_name(lesson.file.as_ref()));
        let units: Vec<_> = course.lessons.iter().map(|lesson| lesson.unit.clone()).collect();
        course.lessons.arrange_by_key(|lesson| units.iter().position(|unit| *unit == lesson.unit));
        Ok(course)
    }

    pub fn lesson(&self, id: &str) -> Result<&Rc<Lesson>, InputError> {
        let wanted = split_name(id.as_ref()).1;
        let find = |id: &str| self.lessons.iter().find(|lesson| lesson.id == id);
        find(id).or_else(|| find(&wanted)).ok_or_else(|| {
            let ids: Vec<_> = self.lessons.iter().map(|lesson| &lesson.id).collect();
            InputError::new(
                match self.faults.iter().find(|fault| split_name(fault.file.as_ref()).1 == wanted) {
                    Some(fault) => format!("the lesson {wanted} is broken: {fault}"),
                    None => unknown("lesson", id, &ids),
                },
            )
        })
    }

    /// The exercise at `LESSON/ID`.
    pub fn exercise(&self, address: &str) -> Result<&Spec, InputError> {
        let (lesson, id) = address.split_once('/').unwrap_or((address, ""));
        let lesson = self.lesson(lesson)?;
        let ids: Vec<_> = lesson.exercises().map(|spec| &spec.id).collect();
        let missing = || {
            InputError::new(format!(
                "give LESSON/ID: {}",
                unknown(&format!("exercise of {} called", lesson.id), id, &ids)
            ))
        };
        lesson.exercises().find(|spec| spec.id == id).ok_or_else(missing)
    }

    /// Every exercise that is a challenge, with its lesson.
    pub fn challenges(&self) -> impl Iterator<Item = LessonChallenge> {
        self.lessons.iter().flat_map(|lesson| {
            lesson.exercises().filter_map(|spec| LessonChallenge::new(lesson, &spec.id))
        })
    }

    /// By its id, or by `LESSON/ID` where two lessons use one id. The mending of a bug needs that too.
    pub fn challenge(&self, name: &str) -> Result<LessonChallenge, InputError> {
        let is_named = |address: &&String| {
            *address == name || address.split_once('/').is_some_and(|(_, id)| id == name)
        };
        let found = self.lessons.iter().filter_map(|lesson| {
            let id = lesson.addresses.iter().find(is_named)?.split_once('/')?.1;
            LessonChallenge::new(lesson, id)
                .or_else(|| LessonChallenge::mending(lesson, id).filter(|_| id != name))
        });
        let mut found = Vec::from_iter(found);
        match found.len() {
            0 => Err(InputError::new(unknown(
                "challenge",
                name,
                &Vec::from_iter(self.challenges().map(|posed| posed.spec().id.clone())),
            ))),
            1 => Ok(found.remove(0)),
            _ => Err(InputError::new(format!(
                "that could be {}",
                series(found.iter().map(|posed| &posed.spec().address), "or")
            ))),
        }
    }

    pub fn after(&self, lesson: &Lesson) -> Option<&Rc<Lesson>> {
        self.lessons.iter().skip_while(|other| other.id != lesson.id).nth(1)
    }

    /// The lesson and the block that best introduce a method: the first run of it with no
    /// coaching, or failing that of its problem.
    pub fn introduction(&self, problem: &str, method: &str) -> Option<(Rc<Lesson>, usize)> {
        let blocks = self
            .lessons
            .iter()
            .flat_map(|lesson| (0..lesson.blocks.len()).map(move |at| (lesson, at)));
        let mut runs = blocks.filter_map(|(lesson, at)| match &lesson.blocks[at].content {
            Content::Step(demo) if demo.problem.about().id == problem && demo.coach.is_empty() => {
                Some((demo.inputs.text("method") != Some(method), lesson, at))
            }
            _ => None,
        });
        // Stopping at the first that fits leaves the later lessons unread.
        let fitting = runs.clone().find(|&(is_other_method, ..)| !is_other_method);
        fitting.or_else(|| runs.next()).map(|(_, lesson, at)| (lesson.clone(), at))
    }
}

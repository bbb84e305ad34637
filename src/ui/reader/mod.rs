//! The lesson reader.

mod layout;
mod search;
mod spot;

use super::field::Field;
use crate::text::phrase::quoted;
use std::rc::Rc;

pub(super) use layout::{Document, Style};

use super::canvas::Canvas;
use super::keys::{self, Action, Binding, Key, bind};
use super::practice::Practice;
use super::racetrack::Racetrack;
use super::screen::{Context, Flow, Screen};
use super::solver::Solver;
use super::step::Stepper;
use super::theme::Ink;
use super::widgets::standing_mark;
use crate::catalog::Job;
use crate::course::lesson::{Content, Lesson, plain};
use crate::study::progress::{Bookmark, Open};
use crate::text::{InputError, Inputs, Sources};

/// Prose is no wider than this, and the room left over holds the contents.
const PROSE_WIDTH: usize = 92;
const CONTENTS_WIDTH: usize = 36;

pub(super) struct Reader {
    lesson: Rc<Lesson>,
    document: Document,
    /// The block at the top of the screen, and how many of its lines are scrolled past.
    top: (usize, usize),
    /// The card that Enter opens. It is always in view.
    selected: Option<usize>,
    /// Whether the learner chose that card, so that it must stay in view on a smaller screen.
    is_chosen: bool,
    height: usize,
    /// The words being typed, to search for.
    typing: Option<Field>,
    /// The words that were searched for, and which of their matches is the current one.
    sought: Option<(String, usize)>,
}

impl Reader {
    /// Opens a lesson at the learner's place in it.
    pub fn new(lesson: Rc<Lesson>, context: &Context) -> Self {
        let place = context.store.progress().place(&lesson.id);
        let top = place.and_then(|place| Some((spot::find(&lesson, &place.top)?, place.line)));
        let selected = place.and_then(|place| spot::find(&lesson, place.selected.as_ref()?));
        Self {
            lesson,
            document: Document::default(),
            top: top.unwrap_or_default(),
            selected,
            is_chosen: true,
            height: 1,
            typing: None,
            sought: None,
        }
    }

    /// The reader, and over it whatever was open when the learner left.
    pub fn resume(lesson: Rc<Lesson>, context: &Context) -> Vec<Box<dyn Screen>> {
        let reader = Self::new(lesson, context);
        let open =
            context.store.progress().place(&reader.lesson.id).and_then(|place| place.open.as_ref());
        let above = reader
            .selected
            .zip(open)
            .and_then(|(block, open)| reader.open(block, Some(open), context).ok()?);
        [Box::new(reader) as Box<dyn Screen>].into_iter().chain(above).collect()
    }

    /// The screen for a block, as it was left if `open` says how that was.
    fn open(
        &self,
        block: usize,
        open: Option<&Open>,
        context: &Context,
    ) -> Result<Option<Box<dyn Screen>>, InputError> {
        let lesson = self.lesson.clone();
        Ok(Some(match (self.lesson.blocks.get(block).map(|block| &block.content), open) {
            (Some(Content::Step(demo)), None) => {
                Box::new(Stepper::in_lesson(demo.job()?, 0, lesson, block)?)
            }
            (Some(Content::Step(demo)), Some(Open::Run { inputs, step })) => {
                let mut inputs = inputs
                    .iter()
                    .fold(Inputs::default(), |all, (name, value)| all.with(name, value));
                let is_unchanged = |(name, value)| demo.inputs.typed(name) == Some(value);
                let job = match inputs.pairs().count() == demo.inputs.pairs().count()
                    && inputs.pairs().all(is_unchanged)
                {
                    true => demo.job()?,
                    false => inputs
                        .load_files(Sources::Folder("".as_ref()))
                        .and_then(|()| Job::new(&demo.problem, inputs))?,
                };
                Box::new(Stepper::in_lesson(job, *step, lesson, block)?)
            }
            (Some(Content::Exercise(spec)), None) => {
                Practice::open(lesson, &spec.id, None, context)?
            }
            (Some(Content::Exercise(spec)), Some(Open::Exercise { seed })) => {
                Practice::open(lesson, &spec.id, Some(*seed), context)?
            }
            (Some(Content::Solve { recurrence, guess, working }), None) => {
                Box::new(Solver::new(recurrence, guess.as_deref(), *working))
            }
            (Some(Content::Race(demo)), None) => {
                Box::new(Racetrack::new(&demo.problem, demo.inputs.clone())?)
            }
            _ => return Ok(None),
        }))
    }

    fn first_line(&self) -> usize {
        let lines = self.document.lines_of(self.top.0);
        (lines.start + self.top.1).min(lines.end.max(lines.start + 1) - 1).min(self.last_top())
    }

    fn last_top(&self) -> usize {
        self.document.lines.len().saturating_sub(self.height)
    }

    fn scroll_to(&mut self, line: usize) {
        self.top = self.document.block_at(line.min(self.last_top()));
    }

    /// The cards whose first line is on the screen.
    fn cards_in_view(&self) -> Vec<usize> {
        let view = self.first_line()..self.first_line() + self.height;
        self.document
            .cards
            .iter()
            .copied()
            .filter(|&card| view.contains(&self.document.card_line(card)))
            .collect()
    }

    /// Selects the next or previous of `cards`, if there is one.
    fn select(&mut self, cards: &[usize], forwards: bool) {
        let here = self.selected.unwrap_or(self.document.block_at(self.first_line()).0);
        let next = match forwards {
            true => cards.iter().find(|&&card| card > here),
            false => cards.iter().rfind(|&&card| card < here),
        };
        self.selected = next.copied().or(self.selected);
    }

    fn jump_to_card(&mut self, forwards: bool) {
        self.select(&self.document.cards.clone(), forwards);
        if let Some(card) = self.selected.filter(|card| !self.cards_in_view().contains(card)) {
            // Low on the screen, since what leads up to a card is above it.
            self.scroll_to((self.document.card_line(card) + 4).saturating_sub(self.height));
        }
    }

    /// Goes to the first match for `words` that is on the screen or after it, or else to this one.
    fn find(&mut self, words: String, number: Option<usize>) -> Flow {
        let hits = search::hits(&self.document.lines, &words);
        let number = number.or_else(|| hits.iter().position(|hit| hit.0 >= self.first_line()));
        self.sought =
            number.unwrap_or(0).checked_rem(hits.len()).map(|number| (words.clone(), number));
        let Some((_, number)) = self.sought else {
            return if words.trim().is_empty() {
                Flow::Stay
            } else {
                Flow::Notice(format!("This lesson does not contain {}.", quoted(&words)))
            };
        };
        if !(self.first_line()..self.first_line() + self.height - 1).contains(&hits[number].0) {
            self.scroll_to(hits[number].0.saturating_sub(self.height / 3));
        }
        Flow::Stay
    }

    /// Marks the matches that are in view, and says which is the current one.
    fn draw_hits(&self, canvas: &mut Canvas) -> String {
        let Some((words, current)) = &self.sought else { return String::new() };
        let hits = search::hits(&self.document.lines, words);
        for (number, (line, columns)) in hits.iter().enumerate() {
            let y = line.checked_sub(self.first_line()).filter(|&y| y < canvas.height);
            let Some(y) = y else { continue };
            let text = self.document.lines[*line].plain();
            let [before, own] = [0..columns.start, columns.clone()]
                .map(|part| String::from_iter(text.chars().take(part.end).skip(part.start)));
            canvas.put(
                canvas.theme.width(&before),
                y,
                &own,
                if number == *current { Ink::Selected } else { Ink::Accent },
            );
        }
        format!("{}: match {} of {}", quoted(words), current + 1, hits.len())
    }

    fn contents_width(width: usize) -> usize {
        if width >= PROSE_WIDTH + CONTENTS_WIDTH {
            CONTENTS_WIDTH + (width - PROSE_WIDTH - CONTENTS_WIDTH).min(40) / 2
        } else {
            0
        }
    }

    fn draw_contents(&self, canvas: &mut Canvas, context: &Context) {
        let reading = self.document.block_at(self.first_line() + 2).0;
        let is_heading =
            |&at: &usize| matches!(self.lesson.blocks[at].content, Content::Heading(_));
        let section = (0..self.lesson.blocks.len().min(reading + 1)).rfind(is_heading);
        let entries = self.lesson.blocks.iter().enumerate().filter_map(|(at, block)| match &block
            .content
        {
            Content::Heading(text) if Some(at) == section => {
                Some((Ink::Strong, format!("▸ {}", plain(text))))
            }
            Content::Heading(text) => Some((Ink::Plain, format!("  {}", plain(text)))),
            Content::Exercise(spec) => {
                let (ink, mark, _) =
                    standing_mark(context.store.progress().standing(&spec.address), context.theme);
                Some((ink, format!("    {mark} {}", spec.name())))
            }
            _ => None,
        });
        for (y, (ink, text)) in (0..canvas.height).zip(entries) {
            canvas.put_fitted(1, y, &text, ink);
        }
    }
}

impl Screen for Reader {
    fn bindings(&self) -> Vec<Binding> {
        if self.typing.is_some() {
            return vec![
                keys::ACCEPT.saying("find", "find these words"),
                keys::BACK.saying("cancel", "stop searching"),
                keys::INTERRUPT,
            ];
        }
        let next =
            bind(Action::Next, &[Key::Char('n')], "next match", "the next match of the search");
        let open = if self.selected.is_some() { keys::ACCEPT } else { keys::ACCEPT.unlisted() };
        vec![
            if self.sought.is_some() { next } else { next.unlisted() },
            keys::UP,
            keys::DOWN,
            keys::PAGE_DOWN.saying("page", "a page down"),
            keys::PAGE_UP,
            open.saying(
                open.word,
                "open the selected run or exercise; with none selected, a page down",
            ),
            keys::NEXT_PART.saying("next card", "select the next run or exercise"),
            keys::PREVIOUS_PART.saying("", "select the one before"),
            bind(Action::Search, &[Key::Char('/')], "find", "find words in this lesson"),
            keys::FIRST,
            keys::LAST,
            keys::BACK.saying("home", "go to the home screen"),
            keys::HELP,
            keys::QUIT,
        ]
    }

    fn about(&self) -> &'static str {
        "Runs and exercises stand in the text as cards. The selected one is marked ▶. Enter opens \
         it, and Esc brings you back to the same place."
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        match (self.typing.take(), action, self.sought.clone()) {
            (Some(field), Action::Accept, _) => {
                return self.find(context.theme.text(field.text()).into(), None);
            }
            (Some(_), ..) => return Flow::Stay,
            (_, Action::Search, _) => self.typing = Some(Field::default()),
            (_, Action::Next, Some((words, number))) => return self.find(words, Some(number + 1)),
            (_, Action::Back, Some(_)) => {
                self.sought = None;
                return Flow::Stay;
            }
            _ => {}
        }
        let (line, page) = (self.first_line(), self.height.saturating_sub(2).max(1));
        self.is_chosen = matches!(action, Action::Accept | Action::NextPart | Action::PreviousPart);
        match (action, self.selected) {
            (Action::Back, _) => return Flow::Back,
            (Action::Accept, Some(end)) if end == self.lesson.blocks.len() => {
                let next =
                    context.course.after(&self.lesson).map(|next| Self::new(next.clone(), context));
                return next.map_or(Flow::Back, |next| Flow::Replace(Box::new(next)));
            }
            (Action::Accept, Some(block)) => {
                return self.open(block, None, context).map_or_else(
                    |e| Flow::Notice(e.to_string()),
                    |s| Flow::Open(s.into_iter().collect()),
                );
            }
            // At either end there is nothing to scroll to, so the arrows move among the cards.
            (Action::Up, _) if line == 0 => self.select(&self.cards_in_view(), false),
            (Action::Down, _) if line == self.last_top() => {
                self.select(&self.cards_in_view(), true)
            }
            (Action::Up, _) => self.scroll_to(line - 1),
            (Action::Down, _) => self.scroll_to(line + 1),
            (Action::PageUp, _) => self.scroll_to(line.saturating_sub(page)),
            (Action::PageDown | Action::Accept, _) => self.scroll_to(line + page),
            (Action::First, _) => (self.top, self.selected) = ((0, 0), None),
            (Action::Last, _) => self.scroll_to(usize::MAX),
            (Action::NextPart | Action::PreviousPart, _) => {
                self.jump_to_card(action == Action::NextPart)
            }
            _ => {}
        }
        Flow::Stay
    }

    fn prepare(&mut self, context: &Context) {
        let (width, height) = (
            (context.size.0 - Self::contents_width(context.size.0)).min(PROSE_WIDTH) - 4,
            context.size.1 - 2,
        );
        let was_resized = (width, height) != (self.document.width, self.height);
        if width != self.document.width {
            let next = context.course.after(&self.lesson).map(|next| next.title.as_str());
            self.document = Document::new(&self.lesson, Style::Full { next }, width, context.theme);
        }
        self.height = height;
        self.selected = self.selected.filter(|card| self.document.cards.contains(card));
        if let Some(card) = self
            .selected
            .filter(|card| was_resized && self.is_chosen && !self.cards_in_view().contains(card))
        {
            self.scroll_to((self.document.card_line(card) + 2).saturating_sub(height));
        }
        // A solved exercise is selected only on purpose.
        let is_solved =
            |&card: &usize| match self.lesson.blocks.get(card).map(|block| &block.content) {
                Some(Content::Exercise(spec)) => context.store.progress().is_solved(&spec.address),
                _ => false,
            };
        let mut in_view = self.cards_in_view();
        if self.selected.is_none_or(|card| !in_view.contains(&card)) {
            in_view.retain(|card| !is_solved(card));
            self.selected = if in_view.last() < self.selected.as_ref() {
                in_view.last()
            } else {
                in_view.first()
            }
            .copied();
        }
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.typing.as_mut()
    }

    /// Brings what follows the selected card into view, and lets go of the card.
    fn move_on(&mut self) {
        if let Some(card) = self.selected {
            self.scroll_to(self.document.card_line(card) - 1);
            self.selected = self.cards_in_view().into_iter().find(|&later| later > card);
        }
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let first = self.first_line();
        let read = 100 * (first + self.height).min(self.document.lines.len())
            / self.document.lines.len().max(1);
        canvas.header(&self.lesson.title, &self.lesson.unit, &format!("{read}%"));

        let margin = Self::contents_width(canvas.width);
        if margin > 0 {
            self.draw_contents(&mut canvas.part(0, 3, CONTENTS_WIDTH, self.height), context);
        }
        let mut text = canvas.part(margin + 2, 2, self.document.width + 1, self.height);
        text.lines(0, self.document.lines.iter().skip(first).take(self.height));
        for card in self.cards_in_view() {
            let y = self.document.card_line(card) - first;
            if let Some(Content::Exercise(spec)) =
                self.lesson.blocks.get(card).map(|block| &block.content)
            {
                let (ink, mark, words) =
                    standing_mark(context.store.progress().standing(&spec.address), text.theme);
                text.put_before(text.width - 1, y, &format!("{mark} {words}"), ink);
            }
            if Some(card) == self.selected {
                let title = self.document.lines[y + first].plain();
                text.put(
                    0,
                    y,
                    &format!("▶{} ", title.chars().skip(1).collect::<String>()),
                    Ink::Selected,
                );
            }
        }
        let found = self.draw_hits(&mut text);
        match &self.typing {
            Some(field) => {
                let x = canvas.put(1, 1, "Find: ", Ink::Accent);
                field.draw(&mut canvas.part(x, 1, canvas.width, 1), true);
            }
            None => canvas.rule(1, &found, Ink::Plain),
        }
    }

    fn remember(&self, place: &mut Option<Bookmark>) {
        *place = Some(Bookmark {
            lesson: self.lesson.id.clone(),
            top: spot::of(&self.lesson, self.top.0),
            line: self.top.1,
            selected: self.selected.map(|block| spot::of(&self.lesson, block)),
            ..Bookmark::default()
        });
    }
}

//! The uses that a method is put to. A problem names its algorithm and its story once, and the
//! mode decides which tracer the algorithm gets, and whether the story is needed.

use crate::story::{Pictures, Playback, Questions, Recorded};
use crate::trace::{Budget, Counts, Meter, Recorder, Silent, Steps, Trace, Tracer};

pub(crate) trait Mode {
    type Tracer<S: Steps>: Tracer<S>;

    fn run<S: Pictures + Questions, R>(
        &mut self,
        algorithm: impl FnOnce(&mut Self::Tracer<S::Step>) -> R,
        story: impl FnOnce(&Trace<S::Step>) -> S,
    ) -> R;
}

#[derive(Default)]
pub(crate) struct Counting(pub Counts);

impl Mode for Counting {
    type Tracer<S: Steps> = Meter;

    fn run<S: Pictures + Questions, R>(
        &mut self,
        algorithm: impl FnOnce(&mut Meter) -> R,
        _: impl FnOnce(&Trace<S::Step>) -> S,
    ) -> R {
        let mut meter = Meter::new(Budget::RUN);
        let result = algorithm(&mut meter);
        self.0 = meter.counts;
        result
    }
}

#[derive(Default)]
pub(crate) struct Recording(pub Option<Box<dyn Playback>>);

impl Mode for Recording {
    type Tracer<S: Steps> = Recorder<S>;

    fn run<S: Pictures + Questions, R>(
        &mut self,
        algorithm: impl FnOnce(&mut Recorder<S::Step>) -> R,
        story: impl FnOnce(&Trace<S::Step>) -> S,
    ) -> R {
        let mut recorder = Recorder::new(Budget::STEP);
        let result = algorithm(&mut recorder);
        let trace = recorder.finish();
        self.0 = Some(Box::new(Recorded { story: story(&trace), trace }));
        result
    }
}

/// For timing: the algorithm with its reports compiled away.
pub(super) struct Untraced;

impl Mode for Untraced {
    type Tracer<S: Steps> = Silent;

    fn run<S: Pictures + Questions, R>(
        &mut self,
        algorithm: impl FnOnce(&mut Silent) -> R,
        _: impl FnOnce(&Trace<S::Step>) -> S,
    ) -> R {
        algorithm(&mut Silent)
    }
}

//! An algorithm as a value that takes steps.

/// A textbook algorithm, paused between two steps. A clone is a checkpoint.
pub trait Machine: Clone {
    /// A description of where the run stands.
    type Frame;

    /// Takes one step. A finished machine stays as it is.
    fn step(&mut self);
    /// The steps taken so far.
    fn steps(&self) -> u64;
    /// Whether the run has ended.
    fn is_finished(&self) -> bool;
    /// Describes the last step and the state it left.
    fn frame(&self) -> Self::Frame;
    /// About how much memory a clone keeps alive, which decides how many checkpoints there may be.
    fn bytes(&self) -> usize;

    /// Whether the last step deserves a mark on the timeline. The end always gets one.
    fn is_event(&self) -> bool {
        false
    }

    /// The work done so far, in units of equal and small cost. Checkpoints are spaced by it.
    fn work(&self) -> u64 {
        self.steps()
    }

    /// Runs to the end.
    fn finished(mut self) -> Self {
        while !self.is_finished() {
            self.step();
        }
        self
    }
}

use garbell_worker::{lesson::Lessons, serve};

fn main() {
    serve(Lessons::new(const { &garbell_lessons::module("primality") }));
}

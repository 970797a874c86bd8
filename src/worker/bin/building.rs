fn main() {
    garbell_worker::serve(garbell_worker::lesson::Lessons::new(garbell_lessons::BUILDING));
}

fn main() {
    garbell_worker::serve(garbell_worker::study::Studies::default());
}

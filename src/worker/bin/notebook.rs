fn main() {
    garbell_worker::serve(garbell_worker::notebook::Notebook::default());
}

fn main() {
    garbell_worker::serve(garbell_worker::calculator::Calculator::default());
}

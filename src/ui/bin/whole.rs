fn main() {
    garbell_ui::mount_whole();
}

//! The tests are one program, which compiles once and keeps every core busy. List each file here.

mod support;

mod course;
mod defects;
mod functions;
mod language;
mod manual;
mod modern;
mod slices;
mod watch;

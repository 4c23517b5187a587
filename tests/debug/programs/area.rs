struct Shape {
    width: i32,
    height: f64,
}

fn area(shape: &Shape, extra: i64) -> f64 {
    let width = shape.width as f64;
    let bytes = [1u8, 2, 3];
    width * shape.height + extra as f64 + bytes[1] as f64
}

fn main() {
    let shape = Shape { width: 3, height: 1.5 };
    println!("{}", area(&shape, 4));
}

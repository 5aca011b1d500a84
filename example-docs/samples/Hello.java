class Hello {
    public static void main(String[] args) {
        System.out.println("Running on " + Runtime.version());
    }
}

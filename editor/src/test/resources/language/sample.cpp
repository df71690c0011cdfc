namespace shapes {
    template <typename T>
    class Box : public Base {
    public:
        Box(int size)
            : size(size) {
            auto text = R"x(a " { )x";
            long big = 1'000;
        }

    private:
        int size;
    };
}

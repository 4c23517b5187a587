struct tree;
struct tree *insert(struct tree *tree, int key);
int height(const struct tree *tree);

static inline int larger(int a, int b) {
  if (a > b)
    return a;
  return b;
}

static inline void count(int *counter) {
  ++*counter;
}

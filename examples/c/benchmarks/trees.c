// Trees: malloc, free and recursion. Each round fills and thins a balanced search tree (Adelson-Velsky and Landis's),
// and builds and frees some complete binary trees.
// usage: trees [ROUNDS]
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { DEFAULT_ROUNDS = 1000, KEYS = 4000, KEY_RANGE = 10000, MAX_DEPTH = 12 };

typedef struct Node {
  struct Node *left, *right;
  int key, height;
} Node;

static uint32_t seed = 1;

static uint32_t next_random(void) {
  seed = seed * 1664525 + 1013904223;
  return seed >> 8;
}

static Node *new_node(int key, Node *left, Node *right) {
  Node *node = malloc(sizeof *node);
  if (!node) abort();
  *node = (Node){left, right, key, 1};
  return node;
}

static void free_tree(Node *node) {
  if (!node) return;
  free_tree(node->left);
  free_tree(node->right);
  free(node);
}

static int height(const Node *node) { return node ? node->height : 0; }

static Node *measure(Node *node) {
  int left = height(node->left), right = height(node->right);
  node->height = 1 + (left > right ? left : right);
  return node;
}

static Node *rotate_right(Node *node) {
  Node *top = node->left;
  node->left = top->right;
  top->right = measure(node);
  return measure(top);
}

static Node *rotate_left(Node *node) {
  Node *top = node->right;
  node->right = top->left;
  top->left = measure(node);
  return measure(top);
}

static Node *balance(Node *node) {
  int lean = height(node->left) - height(node->right);
  if (lean > 1) {
    if (height(node->left->left) < height(node->left->right)) node->left = rotate_left(node->left);
    return rotate_right(node);
  }
  if (lean < -1) {
    if (height(node->right->right) < height(node->right->left)) node->right = rotate_right(node->right);
    return rotate_left(node);
  }
  return measure(node);
}

static Node *insert(Node *node, int key) {
  if (!node) return new_node(key, NULL, NULL);
  if (key < node->key) node->left = insert(node->left, key);
  else if (key > node->key) node->right = insert(node->right, key);
  return balance(node);
}

static Node *erase(Node *node, int key) {
  if (!node) return NULL;
  if (key < node->key) {
    node->left = erase(node->left, key);
  } else if (key > node->key) {
    node->right = erase(node->right, key);
  } else if (node->left && node->right) {
    const Node *next = node->right;
    while (next->left) next = next->left;
    node->key = next->key;
    node->right = erase(node->right, next->key);
  } else {
    Node *child = node->left ? node->left : node->right;
    free(node);
    return child;
  }
  return balance(node);
}

static Node *complete_tree(int depth, int key) {
  if (depth == 0) return new_node(key, NULL, NULL);
  return new_node(key, complete_tree(depth - 1, 2 * key), complete_tree(depth - 1, 2 * key + 1));
}

// Mixes the keys into a checksum, from left to right.
static uint32_t walk(const Node *node, uint32_t sum) {
  if (!node) return sum;
  return walk(node->right, walk(node->left, sum) * 31 + (uint32_t)node->key);
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : DEFAULT_ROUNDS;
  uint32_t sum = 0;
  int tallest = 0;
  for (int round = 0; round < rounds; round++) {
    Node *root = NULL;
    for (int i = 0; i < KEYS; i++) root = insert(root, (int)(next_random() % KEY_RANGE));
    for (int i = 0; i < KEYS / 2; i++) root = erase(root, (int)(next_random() % KEY_RANGE));
    if (height(root) > tallest) tallest = height(root);
    sum = walk(root, sum);
    free_tree(root);
    for (int depth = 4; depth <= MAX_DEPTH; depth += 2) {
      Node *tree = complete_tree(depth, round % 100);
      sum = walk(tree, sum);
      free_tree(tree);
    }
  }
  printf("trees: tallest %d, checksum %08x\n", tallest, (unsigned)sum);
  return 0;
}

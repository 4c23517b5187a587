// needs: 21

import java.util.function.IntPredicate;

/** Where each of the properties that JDK 21 added starts and stops holding. */
public class Emoji {
    public static void main(String[] args) {
        IntPredicate[] sets = {Character::isEmoji, Character::isEmojiPresentation, Character::isEmojiModifier,
            Character::isEmojiModifierBase, Character::isEmojiComponent, Character::isExtendedPictographic};
        for (IntPredicate set : sets) {
            boolean holds = false;
            for (int c = -100; c < 0x110100; c++) {
                if (set.test(c) == holds) continue;
                holds = !holds;
                System.out.print(c + " ");
            }
            System.out.println();
        }
    }
}

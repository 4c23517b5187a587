/*
 * Which instructions the interpreter provides: a mask for each family, with a bit for each instruction. Choose a
 * preset with -DSVM_CONFIG=SVM_DMM32, or give masks yourself, as in -DSVM_MASK_DMM32='(MINIMAL_DMM32|BIT(DMM32_ADD))'.
 * The compiler drops the code of whatever is left out.
 */
#ifndef SVM_CONFIG_H
#define SVM_CONFIG_H

#include "opcodes.h"

#define SVM_MINIMAL 1 /* the 13 instructions, and IN */
#define SVM_DMM32 2
#define SVM_REG16 3
#define SVM_STK32 4 /* with FLOW and MEM: the best for Java in little memory */
#define SVM_FULL 5

#ifndef SVM_CONFIG
#define SVM_CONFIG SVM_FULL
#endif

#define BIT(name) (UINT64_C(1) << (OP_##name & 63))
#define ALL (~UINT64_C(0))
#define ALL_IF(preset) (SVM_CONFIG == (preset) || SVM_CONFIG == SVM_FULL ? ALL : 0)
#define MINIMAL_DMM32                                                                                            \
  (BIT(DMM32_SUB) | BIT(DMM32_JMPGR) | BIT(DMM32_IMM) | BIT(DMM32_LOAD) | BIT(DMM32_STORE) | BIT(DMM32_ACCSET) | \
   BIT(DMM32_ACCGET))

#ifndef SVM_MASK_UNI
#define SVM_MASK_UNI (SVM_CONFIG == SVM_MINIMAL ? ~BIT(UNI_BREAK) : ALL)
#endif
#ifndef SVM_MASK_DMM32
#define SVM_MASK_DMM32 (SVM_CONFIG == SVM_MINIMAL ? MINIMAL_DMM32 : ALL_IF(SVM_DMM32))
#endif
#ifndef SVM_MASK_REG16
#define SVM_MASK_REG16 ALL_IF(SVM_REG16)
#endif
#ifndef SVM_MASK_STK32
#define SVM_MASK_STK32 ALL_IF(SVM_STK32)
#endif
#ifndef SVM_MASK_FLOW
#define SVM_MASK_FLOW ALL_IF(SVM_STK32)
#endif
#ifndef SVM_MASK_MEM
#define SVM_MASK_MEM (ALL_IF(SVM_STK32) & (SVM_HAS_REQUESTS ? ALL : ~(BIT(MEM_SEND) | BIT(MEM_RECEIVE))))
#endif
#ifndef SVM_MASK_LONG
#define SVM_MASK_LONG ALL_IF(SVM_FULL)
#endif
#ifndef SVM_MASK_FLOAT
#define SVM_MASK_FLOAT ALL_IF(SVM_FULL)
#endif
#ifndef SVM_MASK_DOUBLE
#define SVM_MASK_DOUBLE ALL_IF(SVM_FULL)
#endif
#ifndef SVM_MASK_SYS
#define SVM_MASK_SYS ALL_IF(SVM_FULL)
#endif

/* As 1, this makes RESERVE grant any size. An access beyond the flat memory is still a fault. */
#ifndef SVM_OVERCOMMIT
#define SVM_OVERCOMMIT 0
#endif

#define SVM_HAS_REQUESTS ((SVM_MASK_SYS) & BIT(SYS_ASK))

#endif

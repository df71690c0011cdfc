;;; preload.el --- Load the command loop and what it rests on  -*- lexical-binding: t -*-

(wick--preload "loop/timers")
(wick--preload "loop/waiting")
(wick--preload "loop/events")
(wick--preload "loop/active-maps")
(wick--preload "loop/key-sequences")
(wick--preload "loop/command-loop")
(wick--preload "loop/interactive")
(wick--preload "loop/prefix-arguments")
(wick--preload "loop/keyboard-macros")
(wick--preload "loop/minibuffer")
(wick--preload "loop/history")
(wick--preload "loop/prompts")
(wick--preload "loop/questions")
(wick--preload "loop/passwords")
(wick--preload "loop/progress")
(wick--preload "loop/key-hints")
(wick--preload "loop/key-summary")
(wick--preload "loop/eval-expression")

;;; preload.el ends here

#!/usr/bin/env python
from learner.manage import main

if __name__ == "__main__":
    main()

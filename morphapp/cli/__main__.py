import sys

from morphapp.cli import main

sys.exit(main())

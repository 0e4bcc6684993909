from stemwise.cli.main import main

raise SystemExit(main())

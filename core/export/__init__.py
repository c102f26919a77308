"""What is handed on: workbooks, map files and profiles, and what goes on alignment sheets."""

"""The Django site: pages, admin and REST API on top of the analyzer."""
